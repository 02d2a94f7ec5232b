"""The file that holds what few views need: each page's sections, stamp and changes."""

import html
import json
import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig

from .changed_words import find_changed_words
from .changes import Change
from .copies import prose_of
from .digests import Digests, number_of, to_text, v2_digest
from .document import STAMP_KEY
from .model import Language, Page
from .renames import claim_of
from .status import Status, Verdict, read_stamp
from .words import words_of

FILE_NAME = "techdocs_translations.json"
FORMAT_VERSION = 1

_HEADING = re.compile(r'<h([1-6])\b[^>]*?\bid="([^"]*)"[^>]*>(.*?)</h\1>', re.DOTALL)
_TAG = re.compile(r'<a class="headerlink".*?</a>|<[^>]*>', re.DOTALL)


def write_details(
    config: MkDocsConfig, languages: list[Language], verdicts: list[dict[str, Verdict]]
) -> None:
    original, *translations = languages
    pages = {_address(original, url): _describe(page) for url, page in original.pages.items()}
    for language, by_url in zip(translations, verdicts, strict=True):
        for url, (status, changes, _) in by_url.items():
            if status is Status.OUTDATED:
                address = _address(language, language.paths.get(url, url))
                pages[address] = _describe_outdated(
                    original.pages[url], language.pages[url], changes
                )
    text = json.dumps(
        {"version": FORMAT_VERSION, "pages": pages}, ensure_ascii=False, separators=(",", ":")
    )
    Path(config.site_dir, FILE_NAME).write_text(text, encoding="utf-8")


def _address(language: Language, url: str) -> str:
    return f"{language.folder}/{url}" if language.folder else url


def _describe(page: Page) -> dict[str, Any]:
    """All that it takes to compare the page with one in another build, as either side."""
    prose = prose_of(page.sections)
    fields = {
        "source": page.file.src_uri,
        "fingerprint": page.document.fingerprint,
        "sections": [
            (id, v2_digest(section), to_text(Digests.of(section)))
            for id, section in zip(_ids_of(page), page.sections, strict=True)
        ],
        "prose": to_text([number_of(prose)]) if prose else None,
        "stamp": read_stamp(page) if STAMP_KEY in page.document.meta else None,
        "originalPage": claim_of(page),
        "editUrl": _edit_url(page),
    }
    return {key: value for key, value in fields.items() if value is not None}


def _describe_outdated(original: Page, page: Page, changes: Sequence[Change]) -> dict[str, Any]:
    ids = [_ids_of(original), _ids_of(page)]
    fields = {
        "changes": [_describe_change(change, original, *ids) for change in changes],
        "editUrl": _edit_url(page),
    }
    return {key: value for key, value in fields.items() if value}


def _edit_url(page: Page) -> str | None:
    return page.file.page.edit_url if page.file.page else None


def _describe_change(
    change: Change, original: Page, ids: list[str], own_ids: list[str]
) -> dict[str, Any]:
    fields: dict[str, Any] = {"kind": change.kind}
    if change.original is not None:
        fields["original"] = ids[change.original]
        now = original.sections[change.original]
        if change.before and (words := find_changed_words(change.before, now)):
            fields["words"] = words
    if change.translation is not None:
        fields["translation"] = own_ids[change.translation]
    if change.of:
        fields["of"] = change.of
    return fields


def _ids_of(page: Page) -> list[str]:
    """The id that each section's heading has in the built page, or "" for none."""
    content = page.file.page.content if page.file.page else None
    built = [
        (html.unescape(id), html.unescape(_TAG.sub("", title)))
        for _, id, title in _HEADING.findall(content or "")
    ]
    headed = [index for index, section in enumerate(page.sections) if section.level]
    ids = [""] * len(page.sections)
    titles = [[page.sections[index].title for index in headed], [title for _, title in built]]
    # The built page also has the headings inside admonitions, and those that plugins add.
    ours, theirs = [[" ".join(words_of(title)) for title in side] for side in titles]
    for _, start, end, built_start, built_end in SequenceMatcher(
        None, ours, theirs, False
    ).get_opcodes():
        for index, (id, _) in zip(headed[start:end], built[built_start:built_end], strict=False):
            ids[index] = id
    return ids
