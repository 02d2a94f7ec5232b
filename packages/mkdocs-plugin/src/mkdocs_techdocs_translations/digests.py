"""The digests of sections. Translations store them in stamps, so no version may ever change."""

import base64
import hashlib
import re
from collections.abc import Iterable
from typing import NamedTuple

from .facts import carried_by
from .sections import Section

STAMP_VALUE = re.compile(r"v1-[0-9a-f]{16}|v2-(?:[a-z2-7]{4})*|v3-(?:[A-Za-z0-9_-]{12})*")

# A number is written as three digits of base 64.
MODULUS = 2**18


def _hash(texts: Iterable[str]) -> bytes:
    return hashlib.sha256(" ".join(texts).encode()).digest()


def v2_digest(section: Section) -> str:
    """Empty for the top of a page without words, which version 2 takes for no section."""
    is_section = section.level or section.words
    return base64.b32encode(_hash(section.words)[:5]).decode().lower()[:4] if is_section else ""


def v2_digests_in(stamp: str) -> set[str]:
    return set(re.findall("....", stamp.removeprefix("v2-")))


def number_of(texts: Iterable[str]) -> int:
    return int.from_bytes(_hash(texts)[:3], "big") % MODULUS


def to_text(numbers: Iterable[int]) -> str:
    return "".join(base64.urlsafe_b64encode(n.to_bytes(3, "big")).decode()[1:] for n in numbers)


def _to_number(text: str) -> int:
    return int.from_bytes(base64.urlsafe_b64decode(f"A{text}"), "big")


class Digests(NamedTuple):
    """A section in version 3."""

    content: int
    wording: int
    facts: int
    """A sum, so that one replacement changes it by the same amount in every language."""

    @classmethod
    def of(cls, section: Section) -> "Digests":
        facts = sum(
            count * number_of([fact.kind.value, fact.text])
            for fact, count in carried_by(section).items()
        )
        return cls(number_of(section.content), number_of(section.wording), facts % MODULUS)

    @property
    def total(self) -> int:
        return (self.wording + self.facts) % MODULUS


class Entry(NamedTuple):
    """What a version 3 stamp says of a section."""

    original: Digests
    translation: int
    """The total of the section that translated it."""


def to_stamp(pairs: Iterable[tuple[Section, Section]]) -> str:
    """Takes each section of the original, in order, with its translation."""
    return "v3-" + "".join(
        to_text([*Digests.of(original), Digests.of(own).total]) for original, own in pairs
    )


def entries_in(stamp: str) -> list[Entry]:
    numbers = [_to_number(each) for each in re.findall("...", stamp.removeprefix("v3-"))]
    return [Entry(Digests(*numbers[n : n + 3]), numbers[n + 3]) for n in range(0, len(numbers), 4)]
