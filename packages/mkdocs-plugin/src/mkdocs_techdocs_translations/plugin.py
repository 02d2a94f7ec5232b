"""The MkDocs events. Their priorities make the order of plugins in mkdocs.yml irrelevant."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jinja2 import Environment
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import BasePlugin, CombinedEvent, event_priority
from mkdocs.structure.files import Files

from .compat import adapt_techdocs_core, choose_theme_language
from .details import write_details
from .folders import folder_languages
from .included_stamps import HideStamps
from .metadata import read_metadata, write_metadata
from .misread import warn_of_misread_pages
from .model import Language, files_to_pages, log
from .options import Options, theme_language
from .renames import follow_claims
from .snippets import Snippets
from .static_i18n import StaticI18n
from .status import judge_languages

BEFORE_TECHDOCS_CORE = 100
BEFORE_STATIC_I18N = -99
AFTER_STATIC_I18N = -200
OBJECTS_BETWEEN_COLLECTIONS = 100_000


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """At the end of a build MkDocs holds every page, and a full collection walks them all."""
    thresholds = gc.get_threshold()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


class TranslationsPlugin(BasePlugin[Options]):
    def __init__(self) -> None:
        self._core: object = None
        self._i18n: StaticI18n | None = None
        self._theme_language = "en"
        self._folder_languages: list[Language] = []
        self._metadata: dict[str, Any] = {}

    @property
    def _in_nested_build(self) -> bool:
        return self._i18n is not None and self._i18n.in_nested_build

    @event_priority(BEFORE_TECHDOCS_CORE)
    def _look_around(self, config: MkDocsConfig) -> None:
        if self._in_nested_build:
            return
        self._core = config.plugins.get("techdocs-core")
        self._i18n = StaticI18n.find(config)
        self._theme_language = theme_language(config)
        if self._i18n and (self.config.languages or self.config.original_language):
            log.warning(
                "The options 'languages' and 'original_language' have no effect beside the i18n "
                "plugin, which has its own list. Remove them from mkdocs.yml."
            )

    @event_priority(AFTER_STATIC_I18N)
    def _adapt(self, config: MkDocsConfig) -> None:
        extensions: list[Any] = config.markdown_extensions
        if not any(isinstance(each, HideStamps) for each in extensions):
            extensions.append(HideStamps())
        if self._i18n and self._core:
            choose_theme_language(config)
            if not self._in_nested_build:
                adapt_techdocs_core(self._core, self._i18n, config)

    on_config = CombinedEvent(_look_around, _adapt)

    @event_priority(BEFORE_STATIC_I18N)
    def on_files(self, files: Files, /, *, config: MkDocsConfig) -> None:
        if self._i18n and not self._in_nested_build:
            warn_of_misread_pages(self._i18n, files, config)

    def on_env(self, env: Environment, /, *, config: MkDocsConfig, files: Files) -> None:
        # The last event with the files: other plugins are done adding and removing pages.
        snippets = Snippets.of_site(config, Path.cwd())
        if self._i18n:
            self._i18n.record(files, config, snippets)
        else:
            pages = files_to_pages(files, config, snippets)
            found = folder_languages(pages, self.config, self._theme_language)
            self._folder_languages = found or [Language(self._theme_language, "", pages)]

    @event_priority(BEFORE_STATIC_I18N)
    def _keep_original_metadata(self, *, config: MkDocsConfig) -> None:
        # static-i18n comes next, and each language it builds overwrites the file.
        if self._i18n and not self._in_nested_build:
            self._metadata = read_metadata(config)

    @event_priority(AFTER_STATIC_I18N)
    def _write_metadata(self, *, config: MkDocsConfig) -> None:
        if self._in_nested_build:
            return
        languages = self._i18n.languages() if self._i18n else self._folder_languages
        verdicts = []
        if languages:
            with _collecting_seldom():
                follow_claims(languages[0], languages[1:])
                verdicts = judge_languages(languages[0], languages[1:])
                # Also for one language, which may translate another site or be translated by one.
                write_details(config, languages, verdicts)
        if self._i18n:
            write_metadata(config, self._metadata, languages, verdicts)
        elif len(languages) > 1:
            write_metadata(config, read_metadata(config), languages, verdicts)

    on_post_build = CombinedEvent(_keep_original_metadata, _write_metadata)
