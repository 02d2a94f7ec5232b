"""Tells a change of wording that needs a translator, and an edit that is one's work, from less."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from .copies import PLACEHOLDERS
from .revisions import find_runs
from .sections import Section
from .tokens import Kind

Words = tuple[str, ...]
Revision = tuple[Section, Section]
"""A section before and after."""

ARTICLES = {"a", "an", "the"}
# A shorter word with another letter is more often another word: "now" and "not".
LEAST_MISSPELLED = 5
# An edit of more words is work on the section, however much was waiting.
MOST_TOUCHED = 4
# How many times an edit's size the waiting change has to be, for that edit not to answer it.
DISPROPORTION = 6


class Rewording(NamedTuple):
    removed: Words
    added: Words


@lru_cache(maxsize=256)
def rewordings(before: Section, after: Section) -> list[Rewording]:
    old, new = before.wording, after.wording
    return [Rewording(old[removed], new[added]) for removed, added in find_runs(old, new)]


def _size(changes: list[Rewording]) -> int:
    return sum(max(map(len, change)) for change in changes)


def _bare(words: Words) -> str:
    letters = unicodedata.normalize("NFD", "".join(words).lower())
    return "".join(each for each in letters if not "\u0300" <= each <= "\u036f")


def _is_one_slip_apart(old: str, new: str) -> bool:
    """One letter added, dropped or replaced, or two swapped. A first letter may negate a word."""
    runs = find_runs(old, new)
    if not runs:
        return True
    start = runs[0].removed.start
    ours, theirs = old[start : runs[-1].removed.stop], new[start : runs[-1].added.stop]
    is_slip = max(len(ours), len(theirs)) == 1 or (len(ours) == 2 and ours == theirs[::-1])
    return is_slip and start > 0 and max(len(old), len(new)) > 3


def _mends_spelling(change: Rewording) -> bool:
    # In a script without spaces, each character is a word.
    is_spelled = all(any(len(word) > 1 for word in words) for words in change)
    return is_spelled and _is_one_slip_apart(*map(_bare, change))


def keeps_meaning(change: Rewording) -> bool:
    """An article, words joined or split, or a slip inside a longer word. Endings have a meaning."""
    removed, added = (tuple(word for word in words if word not in ARTICLES) for words in change)
    old, new = "".join(removed), "".join(added)
    if old == new:
        return True
    is_inside = min(len(old), len(new)) >= LEAST_MISSPELLED and old[-1] == new[-1]
    is_one_word = len(removed) == len(added) == 1 and old.islower() and new.islower()
    return is_inside and is_one_word and _is_one_slip_apart(old, new)


def _count_admonitions(section: Section) -> int:
    facts = section.facts.items()
    return sum(count for (kind, text), count in facts if kind is Kind.SHAPE and text[0] == "!")


def _only_adds_note(translation: Revision, original: Section) -> bool:
    """An admonition or a TODO of the translator's own, such as one that calls the text outdated."""
    before, after = translation
    is_admonition = _count_admonitions(after) > max(map(_count_admonitions, (before, original)))
    reminders = PLACEHOLDERS.intersection(after.prose).difference(before.prose, original.prose)
    if not is_admonition and not reminders:
        return False
    return not any(change.removed for change in rewordings(before, after))


def may_be_touch(translation: Revision, original: Section) -> bool:
    """Whether it is worth finding out what was waiting for an edit of a translation."""
    before, after = translation
    if before.prose == after.prose or _only_adds_note(translation, original):
        return True
    edit, known = rewordings(before, after), set(original.wording)
    own = [each for each in edit if not (each.added and known.issuperset(each.added))]
    return _size([each for each in own if not _mends_spelling(each)]) <= MOST_TOUCHED


def is_touch(translation: Revision, original: Revision) -> bool:
    """Whether an edit of a translation does not answer the changes of its original."""
    (before, after), (then, now) = translation, original
    is_heading_alone = before.prose == after.prose and then.title == now.title
    if is_heading_alone or _only_adds_note(translation, now):
        return True
    edit, waiting = rewordings(before, after), rewordings(then, now)
    gone = {word for change in waiting for word in change.removed}
    come = {word for change in waiting for word in change.added}

    def is_shared(change: Rewording) -> bool:
        is_replacement = all(change) and gone >= set(change.removed) and come >= set(change.added)
        return is_replacement or change in waiting

    own = [each for each in edit if not is_shared(each) and not _mends_spelling(each)]
    return _size(own) * DISPROPORTION <= _size(waiting)


def unanswered(waiting: list[Rewording], before: Section, own: Section) -> list[Rewording]:
    """The changes of an original, less those that its translation has word for word."""
    edit = rewordings(before, own)
    gone = {word for change in edit for word in change.removed}
    come = {word for change in edit for word in change.added}
    has = set(own.wording)

    def is_answered(change: Rewording) -> bool:
        removed, added = map(set, change)
        was_right = _mends_spelling(change) and added <= has and not removed & has
        return was_right or (removed <= gone and added <= come)

    return [change for change in waiting if not is_answered(change)]
