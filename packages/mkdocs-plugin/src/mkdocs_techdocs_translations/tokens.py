"""Reads a paragraph into what a reader sees of it. All counts that is not dropped here by name.

Version 3 stamps store digests of the tokens, so this must never change.
"""

import html
import re
import unicodedata
from enum import Enum
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from .links import References, to_label, to_target
from .words import SIGNS, UNSPACED


class Kind(str, Enum):
    """Every kind but the first is a fact, which a translation carries over."""

    WORD = "word"
    NUMBER = "number"
    NAME = "name"
    SYMBOL = "symbol"
    LINK = "link"
    CODE = "code"
    SHAPE = "shape"


class Token(NamedTuple):
    kind: Kind
    text: str


INLINE_CODE = r"`(?<![`\\]`)(?P<ticks>`*)(?!`)(?P<code>(?:(?!\n\n).)+?)(?<!`)`(?P=ticks)(?!`)"
_ATTRIBUTE = r"""(?:[#.][^\s{}]+|[\w-]+=(?:"[^"]*"|'[^']*'|[^\s{}]+))"""
_IN_BRACKETS = r"\([^()]*\)"
_FORMULA = r"[^$`]+"
# Each kind begins with a plain character, which lets the search skip ahead.
_MARKUP = re.compile(
    "|".join(
        [
            INLINE_CODE,
            r"<code\b[^<>]*>(?P<coded>.*?)</code>",
            r"\\(?P<escaped>[!-/:-@\[-`{-~])",
            rf"\]\(\s*(?P<target><[^<>]*>|(?:[^\s()]|{_IN_BRACKETS})*)"
            rf"(?P<tooltip>(?:[^()]|{_IN_BRACKETS})*)\)",
            r"<(?P<autolink>[a-z]+:[^\s<>]+|[^\s<>@]+@[^\s<>]+)>",
            r"http(?P<address>s?://[!#-&(-;=?-Z^_a-~]*[A-Za-z0-9/=#&-])",
            r"</?(?P<tag>[A-Za-z][\w-]*)(?P<attributes>(?:\s[^<>]*)?)/?>",
            rf"\{{(?<!\{{\{{):?\s*{_ATTRIBUTE}(?:\s+{_ATTRIBUTE})*\s*\}}",
            r"\[\^[^\]\s]+\]",
            rf"\$\$(?P<displayed>{_FORMULA})\$\$",
            # As for Pandoc, so that what lies between two prices is none.
            rf"\$(?!\s)(?P<formula>{_FORMULA})(?<!\s)\$(?!\d)",
        ]
    ),
    re.DOTALL,
)
_REFERENCE = re.compile(rf"{INLINE_CODE}|\[(?P<text>[^\[\]]+)\](?:\[(?P<label>[^\[\]]*)\])?(?!\()")
_SHOWN_ATTRIBUTE = re.compile(r"""\s(href|src|alt|title)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)""")
_EMPHASIS = [
    re.compile(r"\*(\*{0,2})(?=[^\s*])(.+?)(?<=[^\s*])\*\1"),
    re.compile(r"_(?<!\w_)(_{0,2})(?=[^\s_])(.+?)(?<=[^\s_])_\1(?!\w)"),
    re.compile(r"=(=)(?=[^\s=])(.+?)(?<=[^\s=])=="),
    re.compile(r"\^(\^)(?=[^\s^])(.+?)(?<=[^\s^])\^\^"),
]
_OPERATOR_OR_VARIABLE = re.compile(r"([-!'()\[\]]|(?<![A-Za-z])[A-Za-z](?![A-Za-z]))")
_STRUCK_OUT = ("del", "s", "strike")
_PUNCTUATION = (
    r""".,:;!?"'()\[\]\-"""
    "\u00a1\u00ab\u00bb\u00bf\u060c\u061b\u061f\u0964\u2010-\u2015\u2018-\u201f\u2026\u2039\u203a"
    "\u3001\u3002\u300c-\u3011\uff01\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff1f"
)
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufe0e\ufe0f]")
_LATIN = "A-Za-z0-9"
_TOKEN = re.compile(
    "|".join(
        [
            rf"(?P<link>[{_LATIN}][-+._{_LATIN}]*@[-{_LATIN}]+(?:\.[-{_LATIN}]+)+)",
            # Such as http_proxy, --force, .env and the M of 5 M.
            rf"(?P<name>[A-Za-z][{_LATIN}]*(?:(?:[./]|_+)[{_LATIN}]+)+"
            rf"|(?<![{_LATIN}.-])(?:--?|\.)[A-Za-z][-._{_LATIN}]*(?<!\.)|(?<=\d)[A-Z]\b)",
            rf"(?P<number>(?:(?<![{_LATIN})-])[-\u2212])?(?:(?<![\w.)])\.)?\d+(?:[.,:]\d+)*)",
            # A table's cells tell what its words are about.
            rf"(?P<word>(?:[^\W\d_{UNSPACED}]|[{SIGNS}])+|[{UNSPACED}|])",
            rf"(?P<symbol>!=|~~|(?<=\d)[-\u2013](?=\d)|[^{_PUNCTUATION}])",
        ]
    )
)
_BEFORE_UNIT = re.compile(r" (?<=\d )(?=[A-Z]\b)")
_DASHES = str.maketrans("\u2013\u2212", "--")
_ASIDE = Token(Kind.SYMBOL, "\0")


@lru_cache(maxsize=2**16)
def uncapitalized(word: str) -> str:
    """An initial capital is harmless. Other capitals tell `MB` from `Mb`."""
    return word.lower() if word.istitle() else word


@lru_cache(maxsize=2**16)
def _to_token(kind: str | None, text: str) -> Token:
    return Token(Kind(kind), text.translate(_DASHES))


@lru_cache(maxsize=2**16)
def _read_unspaced(text: str) -> tuple[Token, ...]:
    plain = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return tuple(_to_token(match.lastgroup, match[0]) for match in _TOKEN.finditer(plain))


def _read_text(text: str) -> list[Token]:
    spaced = _BEFORE_UNIT.sub("", " ".join(html.unescape(text).split()))
    return list(chain.from_iterable(map(_read_unspaced, spaced.split())))


def _read_tag(name: str, attributes: str) -> list[Token]:
    tokens = [Token(Kind.SYMBOL, "~~")] if name.lower() in _STRUCK_OUT else []
    for key, quoted in _SHOWN_ATTRIBUTE.findall(attributes):
        value = quoted.strip("\"'")
        tokens += _read_link(value) if key in ("href", "src") else _read_text(value)
    return tokens


def _read_link(written: str) -> list[Token]:
    return [Token(Kind.LINK, to_target(written))]


@lru_cache(maxsize=2**16)
def _read_code(code: str) -> Token:
    return Token(Kind.NAME, " ".join(code.split()))


def _read_formula(formula: str) -> list[Token]:
    """What is mere punctuation or a capital in a sentence has a meaning here."""
    tokens = []
    for position, piece in enumerate(_OPERATOR_OR_VARIABLE.split(formula)):
        tokens += [Token(Kind.SYMBOL, piece)] if position % 2 else _read_text(piece)
    return tokens


def _read_markup(match: re.Match[str]) -> list[Token]:
    if code := match["code"] or html.unescape(match["coded"] or ""):
        return [_read_code(code)]
    if match["escaped"]:
        return _read_text(match["escaped"])
    if formula := match["displayed"] or match["formula"]:
        return _read_formula(formula)
    if match["target"] is not None:
        return _read_text(match["tooltip"]) + _read_link(match["target"])
    if match["autolink"] or match["address"]:
        return _read_link(match[0])
    return _read_tag(match["tag"], match["attributes"]) if match["tag"] else []


def _resolve(paragraph: str, references: dict[str, str]) -> str:
    def inline(match: re.Match[str]) -> str:
        target = match["text"] and references.get(to_label(match["label"] or match["text"]))
        return f"[{match['text']}]({target})" if target else match[0]

    return _REFERENCE.sub(inline, paragraph)


@lru_cache(maxsize=2**14)
def read_paragraph(paragraph: str, references: References = ()) -> tuple[Token, ...]:
    aside: list[list[Token]] = []

    def set_aside(match: re.Match[str]) -> str:
        if match["escaped"] == "_":
            return "&#95;"
        aside.append(_read_markup(match))
        return "\0"

    text = paragraph.replace("\0", "")
    text = _MARKUP.sub(set_aside, _resolve(text, dict(references)) if references else text)
    for pattern in _EMPHASIS:
        unwrapped = 1
        while unwrapped:
            text, unwrapped = pattern.subn(itemgetter(2), text)
    tokens = _read_text(text)
    position = 0
    for markup in aside:
        position = tokens.index(_ASIDE, position)
        tokens[position : position + 1] = markup
        position += len(markup)
    return tuple(tokens)
