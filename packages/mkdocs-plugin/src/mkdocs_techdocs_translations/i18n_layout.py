"""Lays a site's files out as mkdocs-static-i18n would, where that plugin need not be installed."""

import re
from pathlib import PurePosixPath
from typing import Any

from mkdocs.structure.files import File, Files

from .config import Settings
from .model import Language, Page, Pages, files_to_pages, pages_under, warn_of_clashes

_LOCALE = re.compile(r"[a-z]{2}(-[A-Za-z]{4})?(-[A-Z]{2})?|[a-z]{2}_[A-Z]{2}")


def i18n_languages(files: Files, settings: Settings, options: dict[str, Any]) -> list[Language]:
    """The original, then the other languages in their configured order."""
    # This option makes the one built language the default, so the original is not known.
    if options.get("build_only_locale"):
        return []
    entries = _read_entries(options)
    original = str(next(entry["locale"] for entry in entries if entry.get("default")))
    sources: dict[str | None, dict[str, Page]] = {}
    for page in files_to_pages(files, settings.config, settings.snippets).values():
        locale, name = _split(page.file.src_uri, options.get("docs_structure") == "folder")
        sources.setdefault(locale, {})[name] = page
    of_original = sources.get(None, {}) | sources.get(original, {})

    languages = []
    for entry in entries:
        tag, is_built = str(entry["locale"]), entry.get("build", True)
        folder = "" if tag == original else tag if is_built else None
        inherited = of_original if options.get("fallback_to_default", True) or not folder else {}
        own = inherited | sources.get(tag, {})
        if tag != "null" and (is_built or entry.get("fixed_link")):
            pages = {} if folder is None else _place(own, folder, settings)
            languages.append(
                Language(
                    tag,
                    folder,
                    pages,
                    name=entry.get("name"),
                    site_name=entry.get("site_name"),
                    fixed_link=entry.get("fixed_link"),
                )
            )
    return sorted(languages, key=lambda language: language.tag != original)


def _read_entries(options: dict[str, Any]) -> list[dict[str, Any]]:
    entries = options.get("languages")
    if (
        not isinstance(entries, list)
        or not all(isinstance(entry, dict) and "locale" in entry for entry in entries)
        or not any(entry.get("default") for entry in entries)
    ):
        raise ValueError(
            "the i18n plugin's 'languages' must be a list of entries with a 'locale', "
            "one of them with 'default: true', as static-i18n 1.x has it."
        )
    return entries


def _split(source: str, uses_folders: bool) -> tuple[str | None, str]:
    """A file's locale, if it names one, and its path without that."""
    path = PurePosixPath(source)
    if uses_folders:
        locale, rest = path.parts[0], PurePosixPath(*path.parts[1:])
    else:
        stem, _, locale = path.stem.rpartition(".")
        if not stem:
            return None, source
        rest = path.with_name(stem + path.suffix)
    return (locale, str(rest)) if _LOCALE.fullmatch(locale) else (None, source)


def _place(sources: dict[str, Page], folder: str, settings: Settings) -> Pages:
    config = settings.config
    files = []
    for name, page in sources.items():
        as_built = File(f"{folder}/{name}".lstrip("/"), None, "", config.use_directory_urls)
        files.append(
            File(
                page.file.src_uri,
                page.file.src_dir,
                config.site_dir,
                config.use_directory_urls,
                dest_uri=as_built.dest_uri,
            )
        )
    warn_of_clashes(files)
    return pages_under(files_to_pages(Files(files), config, settings.snippets), folder)
