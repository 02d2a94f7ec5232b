"""Lets techdocs-core, which expects one build, live through static-i18n's build per language."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

from .static_i18n import StaticI18n


def adapt_techdocs_core(core: object, i18n: StaticI18n, config: MkDocsConfig) -> None:
    """To be called once, after the first language is configured."""
    plugins = config.plugins
    monorepo = plugins.get("monorepo")

    # What these two did to the configuration lasts. On a second run techdocs-core fails to
    # unregister itself again, and monorepo deletes the copy of docs_dir it is about to read.
    for plugin in (core, monorepo):
        _wrap_handler(plugins.events["config"], plugin, lambda _handler: lambda _config: None)

    _wrap_handler(plugins.events["pre_page"], monorepo, lambda run: _without_folder(run, i18n))

    # techdocs-core adds a search plugin of its own. static-i18n merges the entries of all that
    # it finds, which would put every page in the index twice.
    if "search" in plugins:
        plugins.pop("material/search", None)


def choose_theme_language(config: MkDocsConfig) -> None:
    """Material, which techdocs-core imposes, fails on a locale it has no labels for (zh_CN)."""
    locale = str(config.theme.get("language", "en"))
    for language in (locale, locale.replace("_", "-"), locale[:7], locale[:2], "en"):
        labels = f"partials/languages/{language}.html"
        if any(Path(folder, labels).is_file() for folder in config.theme.dirs):
            config.theme["language"] = language
            return


Handler = Callable[..., Any]


def _wrap_handler(
    handlers: list[Handler], plugin: object, wrap: Callable[[Handler], Handler]
) -> None:
    # Replaced in place, since MkDocs may be in the middle of this list.
    for index, handler in enumerate(handlers):
        if plugin is not None and getattr(handler, "__self__", None) is plugin:
            handlers[index] = wrap(handler)


def _without_folder(handler: Handler, i18n: StaticI18n) -> Handler:
    """monorepo finds an included site by the start of a page's URL, and fails on "ja/"."""

    def run(page: Page, **arguments: Any) -> Any:
        url = page.file.url
        page.file.url = url.removeprefix(f"{i18n.current_folder}/")
        try:
            return handler(page, **arguments)
        finally:
            page.file.url = url

    return run
