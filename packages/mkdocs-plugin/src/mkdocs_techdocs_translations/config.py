"""Reads what a mkdocs.yml says of its pages, and loads no theme, hook or other plugin."""

import tempfile
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.utils.yaml import get_yaml_loader, yaml_load

from .model import log
from .options import Options
from .snippets import EXTENSION as SNIPPETS
from .snippets import Snippets

_ABOUT_PAGES = (
    "site_name",
    "site_description",
    "docs_dir",
    "use_directory_urls",
    "exclude_docs",
    "draft_docs",
    "nav",
    "repo_url",
    "edit_uri",
    "edit_uri_template",
)


@dataclass(frozen=True)
class Settings:
    config: MkDocsConfig
    options: Options
    """This plugin's."""
    i18n: dict[str, Any] | None
    """The options of static-i18n, where it is listed."""
    theme_language: str
    snippets: Snippets


class _Loader(yaml.SafeLoader):
    """Python's names and calls are left out, since their modules may not be installed."""


_Loader.add_multi_constructor("tag:yaml.org,2002:python/", lambda *_: None)


def read_settings(config_file: Path) -> Settings:
    config = MkDocsConfig(config_file_path=str(config_file.resolve()))
    try:
        with config_file.open("rb") as file:
            written = yaml_load(file, get_yaml_loader(_Loader, config))
    except RecursionError as error:
        raise ValueError("INHERIT leads round in a circle.") from error
    if not isinstance(written, dict):
        raise ValueError("it is not a map of MkDocs' settings.")
    plugins = _by_name(written, "plugins")
    config.load_dict({key: written[key] for key in _ABOUT_PAGES if key in written})
    own_plugins = ["monorepo"] if _needs_monorepo(written) else []
    # Nothing is written there.
    unbuilt = Path(tempfile.gettempdir(), "techdocs-unbuilt")
    config.load_dict({"site_dir": str(unbuilt), "plugins": own_plugins})
    if errors := config.validate()[0]:
        raise ValueError("; ".join(f"{key}: {error}" for key, error in errors))

    theme = written.get("theme")
    theme = theme if isinstance(theme, dict) else {}
    extensions = _by_name(written, "markdown_extensions")
    # techdocs-core turns snippets on, with options of its own.
    snippets = {} if "techdocs-core" in plugins else extensions.get(SNIPPETS)
    return Settings(
        config=config.plugins.on_config(config),
        options=_read_options(plugins.get("techdocs-translations", {})),
        i18n=plugins.get("i18n"),
        theme_language=str(theme.get("language") or theme.get("locale") or "en"),
        snippets=Snippets(snippets, config_file.resolve().parent),
    )


def _by_name(written: dict[str, Any], key: str) -> dict[str, dict[str, Any]]:
    """Plugins or extensions with their options, which MkDocs takes as a list or as a map."""
    listed = written.get(key) or []
    entries = [listed] if isinstance(listed, dict) else listed
    if not isinstance(entries, list):
        raise ValueError(f"{key} must be a list.")
    maps = [entry if isinstance(entry, dict) else {entry: None} for entry in entries]
    return {name: options or {} for entry in maps for name, options in entry.items()}


def _needs_monorepo(written: dict[str, Any]) -> bool:
    if "!include " not in str(written.get("nav")):
        return False
    if find_spec("mkdocs_monorepo_plugin"):
        return True
    log.warning("The sites that nav includes are left out. Run: pip install mkdocs-monorepo-plugin")
    return False


def _read_options(written: dict[str, Any]) -> Options:
    options = Options()
    options.load_dict(written)
    errors, warnings = options.validate()
    for key, problem in [*errors, *warnings]:
        log.warning(f"Option '{key}': {problem}")
    return options
