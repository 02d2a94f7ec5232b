"""Gives each page of each translation its status, and finds its sections that need work."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from .changes import Change, changes_by_history, changes_by_stamp
from .fingerprint import STAMP_KEY, STAMP_VALUE, digests_in
from .history import Pair, find_bases
from .model import Language, Page, log


class Status(str, Enum):
    CURRENT = "t"
    OUTDATED = "o"
    UNKNOWN = "u"
    COPY = "c"
    MISSING = "m"


class Verdict(NamedTuple):
    status: Status
    changes: Sequence[Change] = ()
    """Empty on an outdated page whose version 1 stamp knows no sections."""


def judge_languages(original: Language, translations: list[Language]) -> list[dict[str, Verdict]]:
    """For each translation, the verdict on every page of the original."""
    pairs = [
        Pair(source, language.pages[url])
        for url, source in original.pages.items()
        for language in translations
        if url in language.pages
    ]
    verdicts = judge(pairs)
    return [
        {
            url: verdicts[Pair(source, language.pages[url])]
            if url in language.pages
            else Verdict(Status.MISSING)
            for url, source in original.pages.items()
        }
        for language in translations
    ]


def judge(pairs: list[Pair]) -> dict[Pair, Verdict]:
    by_files = {pair: _judge_by_files(*pair) for pair in pairs}
    open_pairs = [pair for pair, verdict in by_files.items() if verdict is None]
    verdicts = {pair: verdict or Verdict(Status.UNKNOWN) for pair, verdict in by_files.items()}
    for pair, bases in find_bases(pair for pair in open_pairs if all(page.path for page in pair)):
        changes = changes_by_history(pair.original.sections, pair.translation.sections, bases)
        verdicts[pair] = _to_verdict(changes)
    return verdicts


def read_stamp(page: Page) -> str | None:
    """Reports a stamp that cannot be read."""
    stamp = page.document.meta.get(STAMP_KEY)
    if isinstance(stamp, str) and STAMP_VALUE.fullmatch(stamp):
        return stamp
    if STAMP_KEY in page.document.meta:
        log.warning(
            f"{page.name}: {STAMP_KEY} is {stamp!r}, which is not a fingerprint this version can "
            f"read. Check the translation, then run: mkdocs-techdocs-translations stamp {page.name}"
        )
    return None


def _to_verdict(changes: list[Change]) -> Verdict:
    return Verdict(Status.OUTDATED if changes else Status.CURRENT, changes)


def _judge_by_files(original: Page, page: Page) -> Verdict | None:
    """None where only git can tell."""
    if (page.path and page.path == original.path) or _wording(page) == _wording(original):
        return Verdict(Status.COPY)
    if STAMP_KEY not in page.document.meta:
        return None
    stamp = read_stamp(page)
    if not stamp:
        return Verdict(Status.UNKNOWN)
    if stamp.startswith("v1"):
        return Verdict(
            Status.CURRENT if stamp == original.document.fingerprint else Status.OUTDATED
        )
    return _to_verdict(changes_by_stamp(original.sections, page.sections, digests_in(stamp)))


def _wording(page: Page) -> list[str]:
    """A page without any text has only its title to translate."""
    words = [word for section in page.sections for word in section.words]
    return words or [str(page.document.meta.get("title"))]
