"""Tells a page or a section that nobody has translated."""

import re
from functools import lru_cache
from itertools import chain, pairwise

from .sections import Section, Sections

_END_OF_SENTENCE = re.compile(r"[.:!?](?<=[^\W\dA-Z].)(?:\s|$)|\u3002")
LEAST_IN_A_SENTENCE = 3
# The original may have moved on since it was copied.
LEAST_SHARED_BY_A_COPY = 0.7
MOST_SHARED_BY_A_TRANSLATION = 0.3
LEAST_PAIRS = 5

PLACEHOLDERS = {"TODO", "TBD", "WIP", "FIXME", "XXX"}
MOST_IN_A_NOTE = 8
# "Coming soon", in any language, is this many times shorter than what it stands in for.
STUB_RATIO = 6
LEAST_FOR_MORE_THAN_A_STUB = 12


def _has_sentence(page: Sections) -> bool:
    """Names and titles may need no translation."""
    return any(
        len(section.prose) >= LEAST_IN_A_SENTENCE
        and any(map(_END_OF_SENTENCE.search, section.parts[::2]))
        for section in page
    )


def prose_of(page: Sections) -> list[str]:
    """The words below its headings, if they make a sentence."""
    words = chain.from_iterable(section.prose for section in page)
    return list(map(str.lower, words)) if _has_sentence(page) else []


def _pairs_in(section: Section) -> list[tuple[str, str]]:
    return list(pairwise(map(str.lower, section.prose)))


@lru_cache(maxsize=16)
def _pairs_in_page(page: Sections) -> set[tuple[str, str]]:
    return set(chain.from_iterable(map(_pairs_in, page)))


def is_same_text(original: Sections, translation: Sections) -> bool:
    if len(original) == len(translation) and all(
        ours.wording == theirs.wording and ours.words == theirs.words
        for ours, theirs in zip(original, translation, strict=True)
    ):
        return True
    prose = prose_of(translation)
    return bool(prose) and prose == prose_of(original)


def is_copy(original: Sections, translation: Sections) -> bool:
    """Whether a page is the original's text, with no section translated. Headings may be."""
    known = _pairs_in_page(original)
    shared = total = 0
    for pairs in map(_pairs_in, translation):
        count = sum(map(known.__contains__, pairs))
        if count < MOST_SHARED_BY_A_TRANSLATION * len(pairs):
            return False
        shared, total = shared + count, total + len(pairs)
    is_near = total >= LEAST_PAIRS and shared >= LEAST_SHARED_BY_A_COPY * total
    return (is_near and _has_sentence(translation)) or is_same_text(original, translation)


def is_stub(original: Section, translation: Section) -> bool:
    """Whether a heading stands over a placeholder, or over nothing, in place of a translation."""
    ours, theirs = original.prose, translation.prose
    if len(theirs) > MOST_IN_A_NOTE or not ours:
        return False
    # In lower case it may be a word: "todo" is one in Spanish.
    marks = {word.upper() for word in theirs} if len(theirs) == 1 else set(theirs)
    if marks & PLACEHOLDERS - {word.upper() for word in ours}:
        return True
    if not theirs:
        return _has_sentence((original,))
    return len(ours) >= max(STUB_RATIO * len(translation.body), LEAST_FOR_MORE_THAN_A_STUB)
