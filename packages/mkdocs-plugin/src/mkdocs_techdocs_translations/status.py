"""Gives each page of each translation its status, and finds its sections that need work."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from .bases import History
from .by_history import changes_by_history, find_bases
from .by_stamp import changes_by_stamp, is_stamped
from .changes import Change
from .copies import is_copy, is_same_text, is_stub
from .digests import STAMP_VALUE
from .document import STAMP_KEY
from .earlier_text import with_earlier_text
from .history import consult
from .model import Language, Page, Pair, log, pair_pages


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
    is_vouched: bool = False
    """It is current by a stamp that covers facts, which overrules a difference."""


def judge_languages(original: Language, translations: list[Language]) -> list[dict[str, Verdict]]:
    """For each translation, the verdict on every page of the original."""
    pairs = [pair_pages(original, language) for language in translations]
    # Page by page, so that what is kept of an original serves all of its translations.
    verdicts = judge([by_url[url] for url in original.pages for by_url in pairs if url in by_url])
    missing = Verdict(Status.MISSING)
    return [
        {url: verdicts[by_url[url]] if url in by_url else missing for url in original.pages}
        for by_url in pairs
    ]


def judge(pairs: list[Pair]) -> dict[Pair, Verdict]:
    verdicts = {pair: _judge_by_files(pair) for pair in pairs}

    def ask(pair: Pair, history: History) -> Verdict:
        if _has_stamp(pair):
            changes = with_earlier_text(pair, verdicts[pair].changes, history)
            return verdicts[pair]._replace(changes=changes)
        return judge_by_history(pair, history) or verdicts[pair]

    return verdicts | consult((pair for pair in pairs if _needs_history(pair, verdicts[pair])), ask)


def _has_stamp(pair: Pair) -> bool:
    return STAMP_KEY in pair.translation.document.meta


def _needs_history(pair: Pair, verdict: Verdict) -> bool:
    if verdict.status is Status.COPY:
        return False
    return verdict.status is Status.OUTDATED or not _has_stamp(pair)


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


def _judge_by_files(pair: Pair) -> Verdict:
    original, page = pair.pages
    if page.path and page.path == original.path:
        return Verdict(Status.COPY)
    if (is_same_text if pair.is_variant else is_copy)(original.sections, page.sections):
        return Verdict(Status.COPY)
    stamp = read_stamp(page)
    if not stamp:
        return _conclude(pair, [], Status.UNKNOWN)
    if stamp.startswith("v1"):
        is_same = stamp == original.document.fingerprint
        return _conclude(pair, [], Status.CURRENT if is_same else Status.OUTDATED)
    if page.sections and all(is_stamped(section, stamp) for section in page.sections):
        return Verdict(Status.COPY)
    changes = changes_by_stamp(original.sections, page.sections, pair.partners, stamp)
    verdict = _conclude(pair, changes)
    return verdict._replace(is_vouched=stamp.startswith("v3") and not verdict.changes)


def judge_by_history(pair: Pair, history: History) -> Verdict | None:
    bases = find_bases(history, pair.partners)
    if bases is None:
        return None
    copied = is_same_text if pair.is_variant else is_copy
    if bases and copied(
        min(bases, key=lambda basis: basis.age).original, pair.translation.sections
    ):
        return Verdict(Status.COPY)
    return _conclude(pair, changes_by_history(history, pair.partners, bases))


def _conclude(pair: Pair, changes: list[Change], otherwise: Status = Status.CURRENT) -> Verdict:
    # Little text was right for an original that has grown since.
    grown = {
        change.original
        for change in changes
        if change.before
        and change.translation is not None
        and not is_stub(change.before, pair.translation.sections[change.translation])
    }
    stubs = find_stubs(pair) - grown
    found = [change for change in changes if change.original not in stubs]
    found += [Change("missing", i, pair.partners[i]) for i in stubs]
    found.sort(key=lambda change: (change.original is None, change.original))
    return Verdict(Status.OUTDATED if found else otherwise, found)


def find_stubs(pair: Pair) -> set[int]:
    """The sections of the original whose translation is only a heading."""
    original, translation = pair.original.sections, pair.translation.sections
    # Text that stands under a further heading of the translator's own is no stub's.
    is_followed = set(range(1, len(translation))).difference(pair.partners.values())
    return {
        i
        for i, j in pair.partners.items()
        if j + 1 not in is_followed and is_stub(original[i], translation[j])
    }
