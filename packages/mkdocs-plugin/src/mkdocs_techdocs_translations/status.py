"""Gives each page of each translation its one-letter status."""

import os
from enum import Enum

from . import history
from .fingerprint import STAMP_KEY, STAMP_VALUE, Document
from .model import Language, Page, log


class Status(str, Enum):
    CURRENT = "t"
    OUTDATED = "o"
    UNKNOWN = "u"
    COPY = "c"
    MISSING = "m"


def statuses(original: Language, translations: list[Language]) -> list[dict[str, Status]]:
    """For each translation, the status of every page of the original."""
    rows: list[dict[str, Status | history.Pair]] = [{} for _ in translations]
    for url, source in original.pages.items():
        document = Document.parse(source.file.content_string)
        for row, language in zip(rows, translations, strict=True):
            row[url] = _judge(source, document, language.pages.get(url))

    current = history.is_current(
        cell for row in rows for cell in row.values() if isinstance(cell, history.Pair)
    )

    def settle(cell: Status | history.Pair) -> Status:
        if isinstance(cell, Status):
            return cell
        if cell not in current:
            return Status.UNKNOWN
        return Status.CURRENT if current[cell] else Status.OUTDATED

    return [{url: settle(cell) for url, cell in row.items()} for row in rows]


def _judge(source: Page, original: Document, page: Page | None) -> Status | history.Pair:
    """The status where the files tell it, or else the question to put to git."""
    if page is None:
        return Status.MISSING
    if page.path and page.path == source.path:
        return Status.COPY
    translation = Document.parse(page.file.content_string)
    if translation.body == original.body:
        return Status.COPY
    if STAMP_KEY not in translation.meta:
        return history.Pair(source.path, page.path) if source.path and page.path else Status.UNKNOWN

    stamp = translation.meta[STAMP_KEY]
    if isinstance(stamp, str) and STAMP_VALUE.fullmatch(stamp):
        return Status.CURRENT if stamp == original.fingerprint else Status.OUTDATED
    where = os.path.relpath(page.path) if page.path else page.file.src_uri
    log.warning(
        f"{where}: {STAMP_KEY} is {stamp!r}, which is not a fingerprint this version can read. "
        f"Check the translation, then run: mkdocs-techdocs-translations stamp {where}"
    )
    return Status.UNKNOWN
