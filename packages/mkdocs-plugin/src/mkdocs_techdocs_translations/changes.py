"""Tells which sections of a translation are behind their original."""

from difflib import SequenceMatcher
from typing import Literal, NamedTuple

from .history import Basis
from .pairing import pair_sections
from .sections import Section

# A smaller share of a section may have needed no change of its translation.
FORGIVABLE = 0.03


class Change(NamedTuple):
    kind: Literal["changed", "missing", "removed"]
    original: int | None
    translation: int | None
    before: Section | None = None
    """What the translator had, where history tells it."""


def changes_by_history(
    original: list[Section], translation: list[Section], bases: list[Basis]
) -> list[Change]:
    pairs = pair_sections(original, translation)
    changes = []
    for i, section in enumerate(original):
        j = pairs.get(i)
        if j is None:
            changes.append(Change("missing", i, None))
        elif not _has(bases[j], section):
            before = _earlier_form(section, bases[j].sections, original)
            # The translator came back to the page with this wording in view, and left the section.
            was_seen = any(basis.age < bases[j].age and _has(basis, section) for basis in bases)
            if not (was_seen and before and _share_changed(before, section) < FORGIVABLE):
                changes.append(Change("changed", i, j, before))

    kept = {section.exact_digest for section in original}
    for j in sorted(set(range(len(translation))) - set(pairs.values())):
        # A section that the translator added had no original then either.
        earlier = bases[j].sections
        source = next((i for i, k in pair_sections(earlier, translation).items() if k == j), None)
        if source is not None and earlier[source].exact_digest not in kept:
            changes.append(Change("removed", None, j, earlier[source]))
    return changes


def changes_by_stamp(
    original: list[Section], translation: list[Section], digests: set[str]
) -> list[Change]:
    pairs = pair_sections(original, translation)
    changes = [
        Change("changed" if i in pairs else "missing", i, pairs.get(i))
        for i, section in enumerate(original)
        if i not in pairs or section.digest not in digests
    ]
    gone = digests - {section.digest for section in original}
    removed = len(gone) - sum(change.kind == "changed" for change in changes)
    extra = sorted(set(range(len(translation))) - set(pairs.values()))
    # Beside sections of the translator's own, a stamp cannot tell which one was removed.
    if len(extra) == removed:
        return changes + [Change("removed", None, j) for j in extra]
    return changes + [Change("removed", None, None)] * (bool(extra) and removed > 0)


def _has(basis: Basis, section: Section) -> bool:
    return any(each.exact_digest == section.exact_digest for each in basis.sections)


def _earlier_form(
    section: Section, earlier: list[Section], original: list[Section]
) -> Section | None:
    kept = {each.exact_digest for each in original}
    words = set(section.words)

    def likeness(other: Section) -> float:
        shared = len(words.intersection(other.words)) / (len(words.union(other.words)) or 1)
        return shared + (other.heading == section.heading)

    return max(
        (each for each in earlier if each.exact_digest not in kept), key=likeness, default=None
    )


def _share_changed(before: Section, after: Section) -> float:
    longest = max(len(before.words), len(after.words))
    if abs(len(before.words) - len(after.words)) >= FORGIVABLE * longest:
        return 1
    blocks = SequenceMatcher(None, before.words, after.words, autojunk=False).get_matching_blocks()
    return 1 - sum(block.size for block in blocks) / longest
