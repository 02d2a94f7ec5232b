"""Writes small sites and builds them with the real MkDocs."""

import json
import subprocess
from pathlib import Path
from typing import Any

import yaml
from mkdocs.commands.build import build
from mkdocs.config import load_config

CORE = "techdocs-core"
PLUGIN = "techdocs-translations"
ENGLISH = {"locale": "en", "name": "English", "default": True}
JAPANESE = {"locale": "ja", "name": "日本語"}


def i18n(*languages: dict[str, Any], **options: Any) -> dict[str, Any]:
    return {"i18n": {"languages": list(languages or (ENGLISH, JAPANESE)), **options}}


class Site:
    def __init__(self, root: Path) -> None:
        self.root = root

    def configure(self, *plugins: Any, **settings: Any) -> None:
        config = {"site_name": "Handbook", "plugins": list(plugins), **settings}
        (self.root / "mkdocs.yml").write_text(yaml.safe_dump(config))

    def write(self, name: str, content: str | bytes) -> Path:
        path = self.root / "docs" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def pages(self, names: str) -> None:
        """Writes pages that all differ, given their names without the extension."""
        for name in names.split():
            self.write(f"{name}.md", f"# Page {name}\n\nText of {name}.\n")

    def build(self, strict: bool = True) -> dict[str, Any]:
        build(load_config(str(self.root / "mkdocs.yml"), strict=strict))
        path = self.root / "site/techdocs_metadata.json"
        return json.loads(path.read_bytes()) if path.exists() else {}

    def built(self, name: str) -> str:
        return (self.root / "site" / name).read_text(encoding="utf-8")

    def languages(self, strict: bool = True) -> list[dict[str, Any]]:
        return self.build(strict).get("translations", {}).get("languages", [])

    def status(self, strict: bool = True) -> dict[str, str]:
        """The first translation's status by page."""
        translations = self.build(strict)["translations"]
        return dict(zip(translations["pages"], translations["languages"][1]["status"], strict=True))

    def git(self, *arguments: str) -> None:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"]
        subprocess.run(["git", *identity, *arguments], cwd=self.root, check=True)

    def commit(self) -> None:
        self.git("add", "docs", "mkdocs.yml")
        self.git("commit", "--quiet", "--message", "Edit")
