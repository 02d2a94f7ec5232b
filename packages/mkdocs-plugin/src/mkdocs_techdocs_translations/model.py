"""A site's languages and their pages, whichever way the sources are arranged."""

import logging
from dataclasses import dataclass, field
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import PrefixedLogger
from mkdocs.structure.files import File, Files

log = PrefixedLogger("techdocs-translations", logging.getLogger(f"mkdocs.plugins.{__package__}"))

UNKNOWN_LANGUAGE = "und"


@dataclass(frozen=True)
class Page:
    file: File
    path: Path | None
    """The file an author edits. A page generated in memory has none."""


Pages = dict[str, Page]
"""Pages by their un-escaped URL path."""


@dataclass
class Language:
    tag: str
    folder: str | None
    """Where it is built: "" for the root, None when it is only a link."""
    pages: Pages = field(default_factory=dict)
    name: str | None = None
    site_name: str | None = None
    fixed_link: str | None = None
    mirror: str | None = None
    declared: bool = False
    """On an original in plain folders: mkdocs.yml says what its language is."""


def files_to_pages(files: Files, config: MkDocsConfig) -> Pages:
    # For a site with a nav, techdocs-core's monorepo plugin builds from a temporary copy.
    copied_from = getattr(config.plugins.get("monorepo"), "files_source_dir", {})
    pages = {}
    for file in files.documentation_pages():
        url = file.dest_uri
        if config.use_directory_urls and f"/{url}".endswith("/index.html"):
            url = url.removesuffix("index.html")
        source = copied_from.get(file.abs_src_path, file.abs_src_path)
        pages[url] = Page(file, Path(source) if source else None)
    return pages


def pages_under(pages: Pages, folder: str) -> Pages:
    """The pages of a folder, by their path within it."""
    prefix = f"{folder}/" if folder else ""
    return {url[len(prefix) :]: page for url, page in pages.items() if url.startswith(prefix)}
