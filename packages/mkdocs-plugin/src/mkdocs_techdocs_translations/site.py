"""Finds a site's languages, and pairs their pages, as a build would, without building."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mkdocs.exceptions import MkDocsException
from mkdocs.structure.files import File, Files, get_files

from .config import Settings, read_settings
from .folders import folder_languages
from .history import Pair
from .i18n_layout import i18n_languages
from .model import Language, Page, files_to_pages
from .renames import claim_of, follow_claims
from .snippets import Snippets
from .stamp import StampError


@contextmanager
def reading(config_file: Path) -> Iterator[None]:
    """Names the file in what is wrong with it."""
    try:
        yield
    # An option may have any shape, and monorepo exits on an include that it cannot read.
    except (MkDocsException, OSError, ValueError, TypeError, AttributeError, SystemExit) as error:
        raise StampError(
            f"{os.path.relpath(config_file)}: {error}\n"
            "Mend it, or name the original with --original."
        ) from error


def load_languages(config_file: Path) -> list[Language]:
    """The original, then its translations."""
    with reading(config_file):
        # Nothing is written there.
        settings = read_settings(config_file, Path(tempfile.gettempdir(), "techdocs-unbuilt"))
        files = get_files(settings.config)
        if settings.i18n is None:
            languages = plain_languages(files, settings)
        else:
            languages = i18n_languages(files, settings, settings.i18n)
    if languages:
        follow_claims(languages[0], languages[1:])
    return languages


def plain_languages(files: Files, settings: Settings) -> list[Language]:
    pages = files_to_pages(files, settings.config, settings.snippets)
    return folder_languages(pages, settings.options, settings.theme_language)


def pairs_in(languages: list[Language]) -> list[Pair]:
    return [
        Pair(source, page)
        for language in languages[1:]
        for url, page in language.pages.items()
        if (source := languages[0].pages.get(url)) and source.path and page.path
        # A fallback, or a link to the original, is the original's own file.
        if source.sources[0] != page.sources[0]
    ]


def pairs_apart(translation: Path, original: Path) -> list[Pair]:
    """Pairs two files, or the files of two folders, that no one mkdocs.yml describes."""
    if translation.is_file():
        return [Pair(_page_apart(original), _page_apart(translation))]
    pages = [_page_apart(file) for file in sorted(translation.rglob("*.md"))]
    sources = [
        original / (claim_of(page) or page.sources[0].relative_to(translation.resolve()))
        for page in pages
    ]
    return [
        Pair(_page_apart(source), page)
        for source, page in zip(sources, pages, strict=True)
        if source.is_file()
    ]


def find_config(path: Path) -> Path | None:
    start = Path(os.path.abspath(path))
    names = ("mkdocs.yml", "mkdocs.yaml")
    files = (folder / name for folder in (start, *start.parents, Path.cwd()) for name in names)
    return next((file for file in files if file.is_file()), None)


def _page_apart(path: Path) -> Page:
    # techdocs-core has snippets on, starting from the folder of mkdocs.yml.
    config = find_config(path)
    snippets = Snippets({} if config else None, config.parent if config else path.parent)
    return Page(File(path.name, str(path.parent), "", use_directory_urls=True), path, snippets)
