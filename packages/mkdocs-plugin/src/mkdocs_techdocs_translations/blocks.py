"""Reads the lines of a section: their markers, tables and code. Version 3 stamps rest on this.

Markdown parsers are no help here. CommonMark takes an admonition's text for code, and what
Python-Markdown makes of a page depends on the extensions of each site and on their versions.
"""

import re
from collections.abc import Sequence

from .links import References, without_definitions
from .tokens import INLINE_CODE, Kind, Token, read_paragraph

_UNSEEN = re.compile(rf"{INLINE_CODE}|<!--.*?-->|<(?P<tag>script|style)\b.*?</(?P=tag)>", re.S)
_QUOTE = re.compile(r"^(?: *> ?)+(?!=)")
_SHOWS_NOTHING = re.compile(r"\[TOC\]|([-*_=])(?: *\1){2,}|/{3,}|[-|: ]*-[-|: ]*(?<=[-|:])")
_MARKER = re.compile(
    r"(?P<item>(?:\d+[.)]|[-+*]) +(?:\[(?P<box>[ xX])\] )?)"
    r"|(?:!!!|\?\?\?\+?|/{3,}|\[!) *(?P<admonition>[\w-]+)(?: *\|| inline(?: end)?)?"
    r"|(?P<tab>===[!+]* )|\[\^[^\]\s]+\]:|: +|(?P<heading>#+(?: |$))"
)
_OUTER_PIPES = re.compile(r"^\||(?<!\\)\|$")
_FENCE_TITLE = re.compile(r"""title=("[^"]*"|'[^']*')""")
INDENT = 4


def read_tokens(parts: Sequence[str], references: References) -> list[Token]:
    """The parts are prose and fenced code by turns."""
    reader = _Reader(references)
    for index, part in enumerate(parts):
        if index % 2:
            reader.read_fence(part.expandtabs(INDENT).split("\n"))
        else:
            seen = _UNSEEN.sub(_keep_code, part) if "<" in part else part
            reader.read_prose(without_definitions(seen).expandtabs(INDENT).split("\n"))
    return reader.tokens


def _keep_code(match: re.Match[str]) -> str:
    return match[0] if match["code"] else ""


def _indent_of(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _read_code(lines: list[str]) -> list[Token]:
    """A token for each line. It begins with a space for each level, whatever the width of one."""
    tokens = [Token(Kind.SHAPE, "code")]
    levels: list[int] = []
    for line in filter(str.strip, lines):
        levels = [level for level in levels if level < _indent_of(line)] + [_indent_of(line)]
        text = " ".join(line.split()).replace(", ", ",")
        tokens.append(Token(Kind.CODE, " " * (len(levels) - 1) + text))
    return tokens


class _Reader:
    def __init__(self, references: References) -> None:
        self.tokens: list[Token] = []
        self._references = references
        self._paragraph: list[str] = []
        self._code: list[str] = []
        self._openers: list[int] = []
        """The indents of the items, admonitions and tabs around the present line."""
        self._in_table = False

    def read_fence(self, lines: list[str]) -> None:
        opening, *code = lines
        if title := _FENCE_TITLE.search(opening):
            self.tokens += read_paragraph(title[1])
        if quote := _QUOTE.match(opening):
            code = [line[len(quote[0].rstrip()) :] for line in code]
        self.tokens += _read_code(code)

    def read_prose(self, lines: list[str]) -> None:
        for written in lines:
            if not self._paragraph and self._is_code(written):
                self._code.append(written)
            elif (line := _QUOTE.sub("", written)).strip():
                self._end_code()
                self._read_line(line)
            else:
                self._end_paragraph()
                self._in_table = False
        self._end_paragraph()
        self._end_code()

    def _is_code(self, line: str) -> bool:
        indent = _indent_of(line)
        around = [opener + INDENT for opener in self._openers if opener < indent]
        return indent >= max(around, default=0) + INDENT and not line.isspace()

    def _read_line(self, line: str) -> None:
        indent, text = _indent_of(line), line.strip()
        if not self._paragraph:
            self._openers = [opener for opener in self._openers if opener < indent]
        if _SHOWS_NOTHING.fullmatch(text):
            self._in_table = self._in_table or "|" in text
            return
        while marker := _MARKER.match(text):
            self._end_paragraph()
            self._read_marker(marker, indent)
            text = text[marker.end() :]
        if self._in_table:
            self._end_paragraph()
            self.tokens.append(Token(Kind.SHAPE, "row"))
        self._paragraph.append(_OUTER_PIPES.sub("", text) if "|" in text else text)

    def _read_marker(self, marker: re.Match[str], indent: int) -> None:
        if not marker["heading"]:
            self._openers = [opener for opener in self._openers if opener < indent] + [indent]
        if marker["item"]:
            self.tokens.append(Token(Kind.SHAPE, "item"))
        if marker["box"]:
            self.tokens.append(Token(Kind.SHAPE, f"[{marker['box'].lower()}]"))
        if marker["admonition"]:
            self.tokens.append(Token(Kind.SHAPE, f"!{marker['admonition'].lower()}"))
        if marker["tab"]:
            self.tokens.append(Token(Kind.SHAPE, "tab"))

    def _end_paragraph(self) -> None:
        if self._paragraph:
            self.tokens += read_paragraph(" ".join(self._paragraph), self._references)
            self._paragraph = []

    def _end_code(self) -> None:
        if self._code:
            self.tokens += _read_code(self._code)
            self._code = []
