"""A section of a translation that is behind its original."""

from typing import Literal, NamedTuple

from .sections import Section


class Change(NamedTuple):
    kind: Literal["changed", "missing", "removed"]
    original: int | None
    translation: int | None
    before: Section | None = None
    """What the translator had, where history tells it."""
    of: Literal["facts", "wording"] | None = None
    """Whether a fact has changed, or wording alone, where that is known."""
