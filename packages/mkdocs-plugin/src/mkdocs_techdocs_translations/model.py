"""A site's languages and their pages, whichever way the sources are arranged."""

import logging
import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import PrefixedLogger
from mkdocs.structure.files import File, Files

from .document import Document
from .options import primary
from .pairing import pair_sections
from .sections import Sections, read_sections
from .snippets import Snippets

log = PrefixedLogger("techdocs-translations", logging.getLogger(f"mkdocs.plugins.{__package__}"))

UNKNOWN_LANGUAGE = "und"


@dataclass(frozen=True, eq=False)
class Page:
    file: File
    path: Path | None
    """The file an author edits. A page generated in memory has none."""
    snippets: Snippets

    @property
    def name(self) -> str:
        return Path(os.path.relpath(self.path)).as_posix() if self.path else self.file.src_uri

    @cached_property
    def content(self) -> bytes:
        return self.path.read_bytes() if self.path else self.file.content_bytes

    @cached_property
    def document(self) -> Document:
        try:
            return Document.parse(self.content.decode())
        except UnicodeDecodeError:
            log.warning(f"{self.name} is not UTF-8, so statuses may be wrong. Save it as UTF-8.")
            return Document.parse(self.content.decode(errors="replace"))

    @cached_property
    def sections(self) -> Sections:
        return read_sections(self._with_snippets[0], self.document.title)

    @cached_property
    def sources(self) -> list[Path]:
        """Its own file, then those of its snippets."""
        return [file.resolve() for file in (self.path, *self._with_snippets[1]) if file]

    @cached_property
    def _with_snippets(self) -> tuple[str, list[Path]]:
        return self.snippets.include(self.document.body)


@dataclass(frozen=True)
class Pair:
    original: Page
    translation: Page
    is_variant: bool = False
    """Both may be in one language, as en and en-GB are, so that most of their text is the same."""

    @property
    def pages(self) -> tuple[Page, Page]:
        return self.original, self.translation

    @cached_property
    def partners(self) -> dict[int, int]:
        """For each section of the original that the translation has, its position there."""
        return pair_sections(self.original.sections, self.translation.sections)


Pages = dict[str, Page]
"""Pages by their un-escaped URL path."""


@dataclass
class Language:
    tag: str
    folder: str | None
    """Where it is built: "" for the root, None when it is only a link."""
    pages: Pages = field(default_factory=dict)
    """On a translation: by the path of the original that each translates."""
    paths: dict[str, str] = field(default_factory=dict)
    """Where a page with a name of its own is built, by its original's path."""
    unpaired: Pages = field(default_factory=dict)
    """Pages that claim an original which another translates."""
    name: str | None = None
    site_name: str | None = None
    fixed_link: str | None = None
    mirror: str | None = None
    declared: bool = False
    """On an original in plain folders: mkdocs.yml says what its language is."""


def pair_pages(original: Language, translation: Language) -> dict[str, Pair]:
    """By the original's address."""
    is_variant = primary(translation.tag) in (primary(original.tag), UNKNOWN_LANGUAGE)
    return {
        url: Pair(source, translation.pages[url], is_variant)
        for url, source in original.pages.items()
        if url in translation.pages
    }


def files_to_pages(files: Files, config: MkDocsConfig, snippets: Snippets) -> Pages:
    # For a site with a nav, techdocs-core's monorepo plugin builds from a temporary copy.
    copied_from = getattr(config.plugins.get("monorepo"), "files_source_dir", {})
    pages = {}
    for file in files.documentation_pages():
        url = file.dest_uri
        if config.use_directory_urls and f"/{url}".endswith("/index.html"):
            url = url.removesuffix("index.html")
        source = copied_from.get(file.abs_src_path, file.abs_src_path)
        pages[url] = Page(file, Path(source) if source else None, snippets)
    return pages


def warn_of_clashes(files: Iterable[File]) -> None:
    """MkDocs builds only one of the files that make one page, and does not say so."""
    seen: dict[str, File] = {}
    for file in files:
        if (other := seen.setdefault(file.dest_uri, file)) is not file:
            log.warning(
                f"{other.src_uri} and {file.src_uri} make one page, {file.dest_uri}, so only one "
                "of them is shown and judged. Rename or remove the other."
            )


def pages_under(pages: Pages, folder: str) -> Pages:
    """The pages of a folder, by their path within it."""
    prefix = f"{folder}/" if folder else ""
    return {url[len(prefix) :]: page for url, page in pages.items() if url.startswith(prefix)}
