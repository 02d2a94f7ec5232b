"""Takes over `mkdocs serve`, to which techdocs-cli can pass nothing but a config file.

A file that inherits the writer's would have to lie beside it, in their repository.
"""

import errno
import os
import signal
import sys
import threading
import time
import traceback
from pathlib import Path
from typing import Any

import click
from mkdocs.commands import serve
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import Abort
from mkdocs.plugins import get_plugins
from mkdocs.utils.yaml import get_yaml_loader, yaml_load

from as_backstage import AsBackstage

CORE = "techdocs-core"
# `mkdocs serve` keeps the path, which is where TechDocs asks for the files of the entity.
SITE_URL = "http://localhost/static/docs/default/component/local/"
# The command waits for this line, as techdocs-cli does not notice that MkDocs has failed.
STOPPED = "The preview has stopped."
SIGNALS = (signal.SIGINT, signal.SIGTERM)
PACKAGES = {
    CORE: "mkdocs-techdocs-core",
    "i18n": "mkdocs-static-i18n",
    "techdocs-translations": "<checkout>/out/mkdocs_techdocs_translations-*.whl",
}


def list_plugins(config_file: str) -> Any:
    """The site's plugins, with techdocs-core, which Backstage adds too."""
    loader = get_yaml_loader(config=MkDocsConfig(config_file))
    with Path(config_file).open("rb") as file:
        plugins = yaml_load(file, loader).get("plugins") or []
    if isinstance(plugins, dict):
        plugins = [{name: options} for name, options in plugins.items()]
    names = [next(iter(entry), "") if isinstance(entry, dict) else entry for entry in plugins]

    wanted, installed = [CORE, *names], get_plugins()
    if lacking := [PACKAGES[name] for name in PACKAGES if name in wanted and name not in installed]:
        raise Abort(
            f"MkDocs lacks a plugin. Run: {sys.executable} -m pip install {' '.join(lacking)}"
        )
    return plugins if CORE in names else [*plugins, CORE]


def load_for_preview(config_file: str, **options: Any) -> MkDocsConfig:
    plugins = list_plugins(config_file)
    config = load_config(config_file, plugins=plugins, site_url=SITE_URL, **options)
    config.plugins["preview"] = AsBackstage()
    return config


def interrupt(*_: object) -> None:
    """Has MkDocs remove its build. Ctrl+C reaches it twice, and the second would cut that short."""
    for number in SIGNALS:
        signal.signal(number, signal.SIG_IGN)
    raise KeyboardInterrupt


def end_with(parent: int) -> None:
    """techdocs-cli leaves MkDocs running if it is stopped during the first build."""
    while os.getppid() == parent:
        time.sleep(0.1)
    signal.raise_signal(signal.SIGTERM)


def explain(error: BaseException) -> str:
    if isinstance(error, click.ClickException):
        return error.format_message()
    if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
        return "MkDocs' port is in use. Choose another with --mkdocs-port."
    if isinstance(error, KeyError) and error.args == (CORE,):
        return (
            "mkdocs-static-i18n does not build under techdocs-core by itself. "
            "Add techdocs-translations to the plugins in mkdocs.yml."
        )
    return traceback.format_exc()


def on_config(_launch_config: MkDocsConfig) -> None:
    options: dict[str, Any] = click.get_current_context().params | {
        "config_file": os.environ["TECHDOCS_PREVIEW_CONFIG"],
        # Under click 8.3 it is off unless asked for.
        "livereload": True,
    }
    for number in SIGNALS:
        signal.signal(number, interrupt)
    threading.Thread(target=end_with, args=[os.getppid()], daemon=True).start()
    vars(serve)["load_config"] = load_for_preview
    try:
        serve.serve(**options)
    except (Exception, SystemExit) as error:
        sys.exit(f"{explain(error)}\n{STOPPED}")
    sys.exit()
