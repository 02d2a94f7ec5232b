"""The `translations` key of techdocs_metadata.json, which the Backstage plugin reads."""

import json
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig

from .model import Language, log
from .status import Verdict

FILE_NAME = "techdocs_metadata.json"
FORMAT_VERSION = 1


def read_metadata(config: MkDocsConfig) -> dict[str, Any]:
    """What techdocs-core wrote for the language just built, or its equivalent."""
    path = Path(config.site_dir, FILE_NAME)
    names = {"site_name": config.site_name, "site_description": config.site_description or ""}
    try:
        return {**names, **json.loads(path.read_bytes())}
    except FileNotFoundError:
        return names
    except (ValueError, TypeError):
        log.warning(f"{FILE_NAME} is not a JSON object. Mend or delete it in the docs or theme.")
        return names


def write_metadata(
    config: MkDocsConfig,
    base: dict[str, Any],
    languages: list[Language],
    verdicts: list[dict[str, Verdict]],
) -> None:
    metadata = {key: value for key, value in base.items() if key != "translations"}
    if len(languages) > 1:
        metadata["translations"] = _describe(languages, verdicts, str(base["site_name"]))
    text = json.dumps(metadata, ensure_ascii=False, separators=(",", ":"))
    Path(config.site_dir, FILE_NAME).write_text(text, encoding="utf-8")


def _describe(
    languages: list[Language], verdicts: list[dict[str, Verdict]], site_name: str
) -> dict[str, Any]:
    original, *translations = languages
    pages = sorted(original.pages)
    entries = [{**_entry(original), "siteName": site_name}]
    for language, by_url in zip(translations, verdicts, strict=True):
        entry = _entry(language)
        if language.folder is not None:
            entry["status"] = "".join(by_url[url].status.value for url in pages)
        if any(verdict.is_vouched for verdict in by_url.values()):
            entry["vouched"] = "".join("01"[by_url[url].is_vouched] for url in pages)
        if only := sorted(language.pages.keys() - original.pages.keys() | language.unpaired.keys()):
            entry["only"] = only
        if language.paths:
            entry["paths"] = language.paths
        entries.append(entry)
    return {"version": FORMAT_VERSION, "pages": pages, "languages": entries}


def _entry(language: Language) -> dict[str, Any]:
    fields = {
        "language": language.tag,
        "folder": language.folder,
        "mirror": language.mirror,
        "declared": language.declared or None,
        "name": language.name or None,
        "siteName": language.site_name or None,
        "fixedLink": language.fixed_link or None,
    }
    return {key: value for key, value in fields.items() if value is not None}
