"""Everything this package reads from mkdocs-static-i18n, which is optional and has no types."""

from importlib import import_module
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files

from .model import Language, Pages, files_to_pages, pages_under
from .snippets import Snippets


class StaticI18n:
    def __init__(self, plugin: Any) -> None:
        self._plugin = plugin
        self._pages: dict[str, Pages] = {}

    @classmethod
    def find(cls, config: MkDocsConfig) -> "StaticI18n | None":
        plugin = config.plugins.get("i18n")
        # Other distributions register a plugin of the same name.
        return cls(plugin) if type(plugin).__module__.startswith("mkdocs_static_i18n") else None

    @property
    def in_nested_build(self) -> bool:
        """Translations are built from within the last event of the original's build."""
        return bool(self._plugin.building)

    @property
    def current_folder(self) -> str:
        plugin = self._plugin
        return "" if plugin.is_default_language_build else str(plugin.current_language)

    @property
    def uses_folders(self) -> bool:
        return bool(self._plugin.config.docs_structure == "folder")

    @property
    def locales(self) -> list[str]:
        return list(self._plugin.all_languages)

    @property
    def default_locale(self) -> str:
        return str(self._plugin.default_language)

    def takes_for_locale(self, name: str) -> bool:
        return bool(import_module("mkdocs_static_i18n.config").RE_LOCALE.match(name))

    def record(self, files: Files, config: MkDocsConfig, snippets: Snippets) -> None:
        """Notes the pages of the language being built."""
        pages = files_to_pages(files, config, snippets)
        self._pages[self._plugin.current_language] = pages_under(pages, self.current_folder)

    def languages(self) -> list[Language]:
        """The original, then the other languages in their configured order."""
        # This option makes the one built language the default, so the original is not known.
        if self._plugin.config.build_only_locale:
            return []
        original = self._plugin.default_language
        languages = [
            Language(
                tag=entry.locale,
                folder="" if entry.locale == original else entry.locale if entry.build else None,
                pages=self._pages.get(entry.locale, {}),
                name=entry.name,
                site_name=entry.site_name,
                fixed_link=entry.fixed_link,
            )
            for entry in self._plugin.config.languages
            # "null" is static-i18n's way to put a link that is no language in its menu.
            if entry.locale != "null" and (entry.build or entry.fixed_link)
        ]
        return sorted(languages, key=lambda language: language.tag != original)
