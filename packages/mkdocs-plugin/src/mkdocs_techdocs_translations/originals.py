"""Pairs translations with their originals as a build would, without building."""

from pathlib import Path

from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import get_files

from .folders import folder_languages
from .model import Language, files_to_pages
from .options import Options, theme_language
from .plugin import TranslationsPlugin
from .static_i18n import StaticI18n


def find_originals(config_file: Path) -> dict[Path, Path]:
    """The original of each translated file, both as resolved paths."""
    config = load_config(str(config_file))
    config.plugins.on_startup(command="build", dirty=False)
    try:
        languages = _languages(config)
    finally:
        config.plugins.on_shutdown()

    originals = {}
    for language in languages[1:]:
        for url, page in language.pages.items():
            source = languages[0].pages.get(url)
            if source and source.path and page.path:
                originals[page.path.resolve()] = source.path.resolve()
    # A fallback, or a link to the original, is the original's own file.
    return {path: original for path, original in originals.items() if path != original}


def _languages(config: MkDocsConfig) -> list[Language]:
    default_language = theme_language(config)
    config = config.plugins.on_config(config)
    files = get_files(config)
    if i18n := StaticI18n.find(config):
        i18n.record_without_building(files, config)
        return i18n.languages()

    # An operator can add the plugin to every site, so mkdocs.yml need not list it.
    plugin = config.plugins.get("techdocs-translations")
    options = plugin.config if isinstance(plugin, TranslationsPlugin) else Options()
    return folder_languages(files_to_pages(files, config), options, default_language)
