"""Reads Markdown into sections. Stamps rest on where those begin, so that must never change."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from weakref import WeakKeyDictionary, ref

from .blocks import read_tokens
from .links import References, find_references, used_in
from .tokens import Kind, Token, uncapitalized
from .words import ATTRIBUTES, code_words, words_of

_FENCE = re.compile(r"[ \t>]*(`{3,}(?=[^`]*$)|~{3,})(.*)")
_HEADING = re.compile(r"(#{1,6})(?!#)[ \t]*(\S.*?)[ \t#]*$")
_BEGINS_WITH_WORD = re.compile(r"\s*[A-Za-z]+ ")
_UNDERLINE = re.compile(r"(=+|-+)[ \t]*$")
# Looking a member up for each token would take a tenth of the plugin's time.
_WORD, _LINK = Kind.WORD, Kind.LINK


@dataclass(frozen=True)
class Section:
    level: int
    """0 for what stands above the first heading."""
    heading: str
    parts: tuple[str, ...]
    """Prose and code blocks by turns, as written. The heading is in the first."""
    references: References = ()
    above: str = ""
    """On the first: what the page shows above it, which is its title or has no words."""

    @property
    def title(self) -> str:
        return re.sub(r"[`*]|\]\([^)]*\)|\[", "", ATTRIBUTES.sub("", self.heading)).strip()

    @property
    def explicit_id(self) -> str | None:
        match = re.search(r"\{:?[^{}]*#([^\s{}]+)[^{}]*\}\s*$", self.heading)
        return match and match[1]

    @cached_property
    def words(self) -> tuple[str, ...]:
        """In order. Code starts with a backtick."""
        return tuple(
            word
            for index, part in enumerate(self.parts)
            for word in (code_words(part) if index % 2 else words_of(part))
        )

    @property
    def has_words(self) -> bool:
        return bool(_BEGINS_WITH_WORD.match(self.parts[0]) or self.words)

    @cached_property
    def body(self) -> list[Token]:
        """What a reader sees below the heading."""
        return read_tokens([self.parts[0][len(self.heading) :], *self.parts[1:]], self.references)

    @cached_property
    def tokens(self) -> list[Token]:
        """All that a reader sees. Links come last and once, since their extent is harmless."""
        tokens = [*self._head, *self.body]
        others = [token for token in tokens if token.kind is not _LINK]
        if len(others) == len(tokens):
            return others
        return others + list(dict.fromkeys([token for token in tokens if token.kind is _LINK]))

    @property
    def _head(self) -> list[Token]:
        return _read_heading(f"{self.above}\n\n# {self.heading}", self.references)

    @cached_property
    def content(self) -> tuple[str, ...]:
        """The same in two sections that differ only harmlessly."""
        return tuple(
            [uncapitalized(each.text) if each.kind is _WORD else each.text for each in self.tokens]
        )

    @cached_property
    def wording(self) -> tuple[str, ...]:
        return tuple(map(uncapitalized, _words_in(self._head) + self.prose))

    @cached_property
    def prose(self) -> list[str]:
        """The words below the heading."""
        return _words_in(self.body)

    @cached_property
    def facts(self) -> Counter[Token]:
        return Counter([token for token in self.tokens if token.kind is not _WORD])


# A heading is mostly the same in each version of its section.
@lru_cache(maxsize=2**14)
def _read_heading(text: str, references: References) -> list[Token]:
    return read_tokens([text], references)


def _words_in(tokens: list[Token]) -> list[str]:
    return [token.text for token in tokens if token.kind is _WORD]


Sections = tuple[Section, ...]


# Most sections are the same in each version of a page, and are then read once.
_known: WeakKeyDictionary[Section, ref[Section]] = WeakKeyDictionary()


def _shared(section: Section) -> Section:
    return _known.setdefault(section, ref(section))() or section


def read_sections(body: str, title: str = "") -> Sections:
    """The title is that of the front matter, which a page without a first-level heading shows."""
    top, *sections = _split(body)
    above = [] if any(section.level == 1 for section in sections) else [title]
    if top.has_words or not sections:
        sections.insert(0, top)
    else:
        above.append(top.parts[0])
    sections[0] = replace(sections[0], above="\n\n".join(above).strip())

    if defined := find_references(part for each in [top, *sections] for part in each.parts[::2]):
        sections = [
            replace(each, references=used_in(each.above + "".join(each.parts), defined))
            for each in sections
        ]
    return tuple(each for each in map(_shared, sections) if each.level or each.tokens or each.words)


def find_title(page: Sections) -> int | None:
    """Where the first heading is, if it is of the first level. Text may stand above it."""
    first = next((n for n, section in enumerate(page) if section.level), None)
    return first if first is not None and page[first].level == 1 else None


def _split(body: str) -> list[Section]:
    """What stands above the first heading, even if that is nothing, and then each section."""
    sections = []
    level, heading = 0, ""
    parts: list[list[str]] = [[]]
    fence = ""
    in_comment = False

    def close() -> None:
        sections.append(Section(level, heading, tuple("\n".join(lines) for lines in parts)))

    for line in body.split("\n"):
        mark = None if in_comment else _FENCE.match(line)
        if fence:
            if mark and mark[1].startswith(fence) and not mark[2].strip():
                fence = ""
                parts.append([])
            else:
                parts[-1].append(line)
            continue
        if mark:
            fence = mark[1]
            parts.append([line])
            continue

        found = None if in_comment else _find_heading(line, parts[-1])
        if found:
            close()
            level, heading = found
            parts = [[heading]]
        else:
            parts[-1].append(line)
        if line.lstrip().startswith("<!--") or in_comment:
            in_comment = "-->" not in line
    close()
    return sections


def _find_heading(line: str, above: list[str]) -> tuple[int, str] | None:
    if match := _HEADING.match(line):
        return len(match[1]), match[2]
    is_lone_line = above and above[-1][:1].strip() and (len(above) == 1 or not above[-2].strip())
    if is_lone_line and _UNDERLINE.match(line) and re.search(r"\w", above[-1]):
        return (1 if line[0] == "=" else 2), above.pop().strip()
    return None
