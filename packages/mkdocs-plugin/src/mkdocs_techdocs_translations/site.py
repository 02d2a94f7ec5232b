"""Finds a site's languages, and pairs their pages, as a build would, without building."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mkdocs.exceptions import MkDocsException
from mkdocs.structure.files import Files, get_files

from .config import Settings, read_settings
from .folders import folder_languages
from .i18n_layout import i18n_languages
from .model import Language, Pair, files_to_pages, pair_pages, warn_of_clashes
from .renames import follow_claims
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


def load_settings(config_file: Path) -> Settings:
    with reading(config_file):
        return read_settings(config_file)


def load_languages(config_file: Path) -> list[Language]:
    """The original, then its translations. A language has only the pages that have a file in it."""
    settings = load_settings(config_file)
    with reading(config_file):
        files = get_files(settings.config)
        if settings.i18n is None:
            warn_of_clashes(files.documentation_pages())
            languages = plain_languages(files, settings)
        else:
            languages = i18n_languages(files, settings, settings.i18n)
    if languages:
        follow_claims(languages[0], languages[1:])
        fallbacks = {page.path for page in languages[0].pages.values()}
        for language in languages[1:]:
            listed = language.pages.items()
            language.pages = {url: page for url, page in listed if page.path not in fallbacks}
    return languages


def plain_languages(files: Files, settings: Settings) -> list[Language]:
    pages = files_to_pages(files, settings.config, settings.snippets)
    return folder_languages(pages, settings.options, settings.theme_language)


def pairs_in(languages: list[Language]) -> list[Pair]:
    return [
        pair
        for language in languages[1:]
        for pair in pair_pages(languages[0], language).values()
        # A link to the original is the original's own file.
        if pair.original.sources[0] != pair.translation.sources[0]
    ]


def find_configs(path: Path) -> list[Path]:
    """Each mkdocs.yml at or above a path, the nearest first."""
    start = Path(os.path.abspath(path))
    names = ("mkdocs.yml", "mkdocs.yaml")
    files = (folder / name for folder in (start, *start.parents) for name in names)
    return [file for file in files if file.is_file()]
