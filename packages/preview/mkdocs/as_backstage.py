"""Adds to a build what Backstage's generator and catalog know of it."""

import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any

import yaml
from mkdocs.config.base import LegacyConfig
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.livereload import LiveReloadServer
from mkdocs.plugins import BasePlugin, event_priority, get_plugin_logger

AFTER_ALL_OTHERS = -1000
# The others name entities and sitefiles, which only the portal has.
ANNOTATIONS = [
    f"techdocs-translations/{name}" for name in ("language", "languages", "contribute", "disabled")
]

log = get_plugin_logger("preview")


def find_catalog_info(config: MkDocsConfig) -> Path | None:
    folders = (Path(config.config_file_path).parent, Path.cwd())
    files = (folder / f"catalog-info.{kind}" for folder in folders for kind in ("yaml", "yml"))
    return next((file for file in files if file.is_file()), None)


def find_git_log(config: MkDocsConfig) -> Path | None:
    """The file that grows with each commit, after which history has another verdict."""
    folder = Path(config.config_file_path).parent
    command = ["git", "rev-parse", "--git-path", "logs/HEAD"]
    try:
        answer = subprocess.run(command, cwd=folder, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return None
    return folder / os.fsdecode(answer.strip())


def read_entity(file: Path | None) -> dict[str, Any]:
    """The file's first entity that has docs, under the name that techdocs-cli opens."""
    metadata: dict[str, Any] = {"namespace": "default", "name": "local"}
    try:
        for entity in yaml.load_all(file.read_bytes(), yaml.BaseLoader) if file else []:
            own = (entity or {}).get("metadata") or {}
            annotations = own.get("annotations") or {}
            if "backstage.io/techdocs-ref" in annotations:
                metadata["title"] = own.get("title") or own.get("name")
                metadata["annotations"] = {k: v for k, v in annotations.items() if k in ANNOTATIONS}
                break
    except (yaml.YAMLError, AttributeError) as error:
        log.warning(f"{file} is not a list of entities, so its annotations are left out: {error}")
    return {"apiVersion": "backstage.io/v1alpha1", "kind": "Component", "metadata": metadata}


class AsBackstage(BasePlugin[LegacyConfig]):
    def on_serve(self, server: LiveReloadServer, /, *, config: MkDocsConfig, **_: object) -> None:
        for file in (find_catalog_info(config), find_git_log(config)):
            if file and file.is_file():
                server.watch(str(file))

    @event_priority(AFTER_ALL_OTHERS)
    def on_post_build(self, *, config: MkDocsConfig) -> None:
        site = Path(config.site_dir)
        metadata = json.loads((site / "techdocs_metadata.json").read_bytes())
        files = [file.relative_to(site).as_posix() for file in site.rglob("*") if file.is_file()]
        metadata |= {"files": files, "build_timestamp": round(time.time() * 1000)}
        build = {"metadata": metadata, "entity": read_entity(find_catalog_info(config))}
        (site / "techdocs_preview.json").write_text(json.dumps(build), encoding="utf-8")
