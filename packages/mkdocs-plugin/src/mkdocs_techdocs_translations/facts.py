"""Tells whether a translation has a fact, which it may write its own way."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise

from .revisions import find_runs
from .sections import Section
from .tokens import Kind, Token

Forms = Callable[[], list[Section]]
"""Reads the versions of an original's section, the newest first."""

_LANGUAGE = r"[a-z]{2}(?:[-_](?:[a-z]{2}|han[st]))?"
# As in /ja/, //ja.example.com and menu.ja.png, and then a fragment.
_OF_A_LANGUAGE = re.compile(
    rf"(?<![^/]){_LANGUAGE}(?:/|\.(?=[^/]+\.))|\.{_LANGUAGE}(?=\.[a-z]+(?:#|$))|#.*", re.I
)
_THOUSANDS = re.compile(r"[.,](?=\d{3}(?!\d))")
_BARE_POINT = re.compile(r"(?<!\d)\.")
_PLACEHOLDER = re.compile(r"<[^<>]+>")
_COMMENT = re.compile(r"(?:^| )(?:#|//) .*")


@lru_cache(maxsize=2**16)
def carried(fact: Token) -> Token:
    """What is left of a fact in any language. Version 3 stamps rest on this."""
    kind, text = fact
    if kind is Kind.NUMBER:
        digits = "".join(str(unicodedata.digit(each, each)) for each in text)
        whole = _BARE_POINT.sub("0.", digits)
        return Token(kind, _THOUSANDS.sub("", whole).replace(",", "."))
    if kind is Kind.LINK:
        return Token(kind, _OF_A_LANGUAGE.sub("", text))
    return Token(kind, _COMMENT.sub("", text.strip())) if kind is Kind.CODE else fact


def carried_by(section: Section) -> Counter[Token]:
    counts: Counter[Token] = Counter()
    for fact, count in section.facts.items():
        counts[carried(fact)] += count
    return counts


def find_recoded(then: Section, now: Section) -> Counter[Token]:
    """The text that has only gained or lost the markers of inline code."""
    changed = (now.facts - then.facts) + (then.facts - now.facts)
    names = [fact for fact in changed if fact.kind is Kind.NAME]
    if not names:
        return Counter()
    old, new = (" ".join(side.content).split() for side in (then, now))
    edited = {word for run in find_runs(old, new) for word in old[run.removed] + new[run.added]}
    return Counter({name: changed[name] for name in names if edited.isdisjoint(name.text.split())})


def _without_placeholders(fact: Token) -> Token:
    return Token(fact.kind, _PLACEHOLDER.sub("<>", fact.text))


def follows_facts(
    original: tuple[Section, Section], translation: tuple[Section, Section], forms: Forms
) -> bool:
    """Whether a translation has the facts that changed in its original. Each is then and now."""
    (then, now), (own_then, own) = original, translation
    recoded = find_recoded(then, now)
    added, removed = now.facts - then.facts - recoded, then.facts - now.facts - recoded
    if not added and not removed:
        is_moved = then.wording == now.wording and then.content != now.content
        return not is_moved or own.content != own_then.content

    # What it shared with the original has to go.
    if any(now.facts[fact] < own.facts[fact] >= own_then.facts[fact] for fact in removed):
        return False
    wanted, has, had = carried_by(now), carried_by(own), carried_by(own_then)
    # Such as a translated comment, or a link to a page in its language.
    own_ways = [fact for fact in own.facts - own_then.facts if fact not in now.facts]
    renewed = {fact.kind for fact in own_ways}
    patterns = set(map(_without_placeholders, own_ways))
    unchanged = {carried(fact) for fact in removed if fact.kind is Kind.CODE}

    def has_own_placeholders(fact: Token) -> bool:
        """Where the original has had others in between, the translation's may stand for those."""
        pattern = _without_placeholders(fact)
        if pattern not in patterns:
            return False
        passed = {each for form in forms() for each in form.facts} - {*then.facts, *now.facts}
        return pattern not in map(_without_placeholders, passed)

    def is_followed(fact: Token, count: int) -> bool:
        if has_own_placeholders(fact):
            return True
        key = carried(fact)
        # Only its comment or its nesting is new.
        if key in unchanged:
            return fact in own.facts
        return has[key] >= min(wanted[key], had[key] + count)

    return all(
        is_followed(fact, count) or fact.kind in renewed & {Kind.CODE, Kind.LINK}
        for fact, count in added.items()
    )


def find_missed_version(forms: Forms, now: Section, own: Section) -> Section | None:
    """The version of an original after which a translation has missed a change of fact.

    It holds whatever the order of the commits, which a squashed branch or a touch obscures.
    """
    wanted, has = carried_by(now), carried_by(own)
    extra = has.keys() - wanted.keys()
    kinds = {fact.kind for fact in extra}
    replaced = {fact for fact in wanted.keys() - has.keys() if fact.kind in kinds}
    # A translator may leave out a name or a link, but hardly a step, a row or a block of code.
    dropped = {fact for fact in wanted - has if fact.kind is Kind.SHAPE}
    if not replaced and not dropped:
        return None
    for newer, older in pairwise(forms()):
        after, before = carried_by(newer), carried_by(older)
        gone = {fact.kind for fact in extra if fact in before and fact not in after}
        if any(fact.kind in gone and fact in after and fact not in before for fact in replaced):
            return older
        if any(after[fact] > before[fact] == has[fact] for fact in dropped):
            return older
    return None
