"""Where a link leads, however it is written. Version 3 stamps rest on this."""

import html
import re
from collections.abc import Iterable
from urllib.parse import unquote

References = tuple[tuple[str, str], ...]
"""Labels, each with what would stand in the brackets of an inline link."""

_DEFINITION = re.compile(
    r"^ {0,3}\[(?!\^)([^\]\n]+)\]:[ \t]*\n?[ \t]*(\S+(?: +[\"'(].*)?) *$", re.M
)
_BRACKETED = re.compile(r"\[([^\[\]]+)\]")
# A page that moves to another depth still leads to the same file.
_DEPTH = re.compile(r"^(?:\.\.?/)+")


def to_label(text: str) -> str:
    return " ".join(text.lower().split())


def to_target(written: str) -> str:
    target = unquote(html.unescape(written.strip("<>"))).removeprefix("mailto:")
    return re.sub(r"/(?=$|[?#])", "", _DEPTH.sub("", target))


def find_references(prose: Iterable[str]) -> dict[str, str]:
    definitions = (each for part in prose if "]:" in part for each in _DEFINITION.findall(part))
    return {to_label(label): target for label, target in definitions}


def without_definitions(prose: str) -> str:
    return _DEFINITION.sub("", prose) if "]:" in prose else prose


def used_in(text: str, defined: dict[str, str]) -> References:
    labels = {to_label(label) for label in _BRACKETED.findall(text)}
    return tuple((label, defined[label]) for label in sorted(labels & defined.keys()))
