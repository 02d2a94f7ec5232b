"""Compares two versions of a page, which are in one language."""

from collections.abc import Callable, Hashable, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from .sections import Section, Sections

# The share of their words from which two sections may be versions of one.
ALIKE = 0.35


class Run(NamedTuple):
    """Where two lists differ."""

    removed: slice
    added: slice


def find_runs(before: Sequence[str], after: Sequence[str]) -> list[Run]:
    if before == after:
        return []
    # The matcher is slow, and most of a section is as it was.
    start = common_start(before, after)
    end = common_start(before[start:][::-1], after[start:][::-1])
    old, new = before[start : len(before) - end], after[start : len(after) - end]
    return [
        Run(slice(start + a, start + b), slice(start + c, start + d))
        for kind, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes()
        if kind != "equal"
    ]


def common_start(one: Sequence[str], other: Sequence[str]) -> int:
    differing = compress(count(), map(ne, one, other))
    return next(differing, min(len(one), len(other)))


_IDENTITIES: list[Callable[[Section], Hashable]] = [
    lambda section: section.content,
    lambda section: section.explicit_id,
    lambda section: section.wording,
]


@lru_cache(maxsize=256)
def earlier_forms(before: Sections, after: Sections) -> dict[int, int]:
    """For each section that is not new, where it was. No section stands for two."""
    found: dict[int, int] = {}
    left = dict(enumerate(before))
    for identity in _IDENTITIES:
        waiting: dict[Hashable, list[int]] = {}
        for position, section in left.items():
            waiting.setdefault(identity(section), []).append(position)
        for position, section in enumerate(after):
            if position not in found and identity(section) and waiting.get(identity(section)):
                found[position] = waiting[identity(section)].pop(0)
                del left[found[position]]

    scored = [
        (_likeness(old, new), position, earlier)
        for position, new in enumerate(after)
        if position not in found
        for earlier, old in left.items()
    ]
    for likeness, position, earlier in sorted(scored, key=lambda each: -each[0]):
        if likeness >= ALIKE and position not in found and earlier in left:
            found[position] = earlier
            del left[earlier]
    return found


def _shared_of(old: Section, new: Section) -> float:
    ours, theirs = set(old.content), set(new.content)
    return len(ours & theirs) / (len(ours | theirs) or 1)


def _likeness(old: Section, new: Section) -> float:
    has_its_place = old.title.lower() == new.title.lower() or old.level == new.level == 1
    return _shared_of(old, new) + has_its_place


def most_alike(page: Sections, section: Section) -> Section | None:
    """A section's form in a page that it may not have been part of."""
    if section in page:
        return page[page.index(section)]
    best = max(page, key=lambda each: _shared_of(each, section), default=None)
    if best and _shared_of(best, section) >= ALIKE:
        return best
    return next((each for each in page if each.title and each.title == section.title), None)


def earlier_form(before: Sections, after: Sections, position: int) -> Section | None:
    earlier = earlier_forms(before, after).get(position)
    return None if earlier is None else before[earlier]


def out_of_order(places: dict[int, int]) -> set[int]:
    """Given where each section was, those that stand before one which they followed."""
    moved = set()
    least = float("inf")
    for position in sorted(places, reverse=True):
        if places[position] > least:
            moved.add(position)
        least = min(least, places[position])
    return moved
