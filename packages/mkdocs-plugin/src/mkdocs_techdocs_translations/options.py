"""The plugin's options in mkdocs.yml."""

import re
from typing import NamedTuple

from mkdocs.config.base import BaseConfigOption, Config
from mkdocs.config.defaults import MkDocsConfig

TAG = re.compile(r"[a-z]{2,3}([-_][a-z0-9]{2,8})*", re.IGNORECASE)
YAML_HINT = "YAML reads a bare no (Norwegian) as false, so put it in quotes."


class Listed(NamedTuple):
    tag: str
    folder: str | None
    """None where the folder is named after the tag."""


def comparable(tag: str) -> str:
    return tag.lower().replace("_", "-")


def primary(tag: str) -> str:
    return comparable(tag).partition("-")[0]


def theme_language(config: MkDocsConfig) -> str:
    """To be read before techdocs-core replaces the theme."""
    return str(config.theme.get("language") or config.theme.get("locale") or "en")


class LanguagesOption(BaseConfigOption[list[Listed] | None]):
    """`en, ja, zh-Hant=tw` as a string or a list. A bad entry is reported and left out."""

    def run_validation(self, value: object) -> list[Listed] | None:
        if value is None:
            return None
        items = value if isinstance(value, list) else [value]
        entries = [
            entry
            for item in items
            for entry in (item.split(",") if isinstance(item, str) else [item])
            if str(entry).strip()
        ]
        languages: list[Listed] = []
        for entry in entries:
            try:
                languages.append(_parse_entry(entry, languages))
            except ValueError as problem:
                self.warnings.append(f"{str(entry).strip()!r} {problem}")
                if not languages:
                    # The next entry must not pass for the original.
                    break
        return languages


def _parse_entry(entry: object, earlier: list[Listed]) -> Listed:
    if isinstance(entry, bool):
        raise ValueError(f"is not a language tag. {YAML_HINT}")
    tag, equals, folder = (part.strip() for part in str(entry).partition("="))
    if not TAG.fullmatch(tag):
        raise ValueError("is not a language tag. Write entries such as ja, pt-BR or zh-Hant=tw.")
    folder = "" if folder == "." else folder.strip("/")
    if equals and not folder and earlier:
        raise ValueError(f"names no folder. Write {tag} or {tag}=folder.")
    for other in earlier:
        if comparable(other.tag) == comparable(tag):
            raise ValueError("repeats a language. List each one once.")
        if (other.folder or other.tag) == (folder or tag):
            raise ValueError(f"shares its folder with {other.tag}. Give each language its own.")
    return Listed(tag, folder if equals else None)


class TagOption(BaseConfigOption[str | None]):
    def run_validation(self, value: object) -> str | None:
        if value is None or (isinstance(value, str) and TAG.fullmatch(value)):
            return value
        hint = YAML_HINT if isinstance(value, bool) else "Write one such as ja or pt-BR."
        self.warnings.append(f"{value!r} is not a language tag. {hint}")
        return None


class Options(Config):
    languages = LanguagesOption()
    original_language = TagOption()
