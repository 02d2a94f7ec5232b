"""A site's languages and their pages, whichever way the sources are arranged."""

import logging
import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import PrefixedLogger
from mkdocs.structure.files import File, Files

from .fingerprint import Document
from .sections import Section, read_sections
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
    def document(self) -> Document:
        content = self.path.read_bytes() if self.path else self.file.content_bytes
        try:
            return Document.parse(content.decode())
        except UnicodeDecodeError:
            log.warning(f"{self.name} is not UTF-8, so statuses may be wrong. Save it as UTF-8.")
            return Document.parse(content.decode(errors="replace"))

    @cached_property
    def sections(self) -> list[Section]:
        return read_sections(self._with_snippets[0])

    @cached_property
    def sources(self) -> list[Path]:
        """Its own file, then those of its snippets."""
        return [file.resolve() for file in (self.path, *self._with_snippets[1]) if file]

    @cached_property
    def _with_snippets(self) -> tuple[str, list[Path]]:
        return self.snippets.include(self.document.body)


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


def pages_under(pages: Pages, folder: str) -> Pages:
    """The pages of a folder, by their path within it."""
    prefix = f"{folder}/" if folder else ""
    return {url[len(prefix) :]: page for url, page in pages.items() if url.startswith(prefix)}
