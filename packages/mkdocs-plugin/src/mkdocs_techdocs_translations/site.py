"""Finds a site's languages, and pairs their pages, as a build would, without building."""

import os
from pathlib import Path

from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, get_files

from .folders import folder_languages
from .history import Pair
from .model import Language, Page, files_to_pages
from .options import Options, theme_language
from .plugin import TranslationsPlugin
from .renames import claim_of, follow_claims
from .snippets import Snippets
from .stamp import StampError
from .static_i18n import StaticI18n


def load_languages(config_file: Path) -> list[Language]:
    """The original, then its translations."""
    try:
        config = load_config(str(config_file))
        config.plugins.on_startup(command="build", dirty=False)
        try:
            languages = _languages(config, config_file.resolve().parent)
        finally:
            config.plugins.on_shutdown()
    except Exception as error:
        # Loading a site runs its plugins, which may raise anything.
        raise StampError(
            f"{os.path.relpath(config_file)}: {error}\n"
            "Make `mkdocs build` work, or name the original with --original."
        ) from error
    if languages:
        follow_claims(languages[0], languages[1:])
    return languages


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


def _languages(config: MkDocsConfig, folder: Path) -> list[Language]:
    default_language = theme_language(config)
    config = config.plugins.on_config(config)
    files = get_files(config)
    snippets = Snippets.of_site(config, folder)
    if i18n := StaticI18n.find(config):
        i18n.record_without_building(files, config, snippets)
        return i18n.languages()

    # An operator can add the plugin to every site, so mkdocs.yml need not list it.
    plugin = config.plugins.get("techdocs-translations")
    options = plugin.config if isinstance(plugin, TranslationsPlugin) else Options()
    return folder_languages(files_to_pages(files, config, snippets), options, default_language)
