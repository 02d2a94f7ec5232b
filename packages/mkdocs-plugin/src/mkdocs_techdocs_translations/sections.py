"""Reads Markdown into sections, and each into the words and code that a translator works from.

Version 2 stamps store the digests, so what counts as a word must never change.
"""

import base64
import hashlib
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache

_FENCE = re.compile(r"[ \t>]*(`{3,}(?=[^`]*$)|~{3,})(.*)")
_HEADING = re.compile(r"(#{1,6})(?!#)[ \t]*(\S.*?)[ \t#]*$")
_UNDERLINE = re.compile(r"(=+|-+)[ \t]*$")
_ATTRIBUTES = re.compile(r"\{:?[ \t]*[#.][^{}\n]*\}|\{:[^{}\n]*\}")

# Scripts without spaces, whose lines may be wrapped anywhere.
_UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff"
# Python's \w leaves out the vowel signs of these scripts.
_SIGNS = "\u0591-\u05c7\u064b-\u065f\u0900-\u0963\u0966-\u0dff"
_WORD = re.compile(
    rf"[{_UNSPACED}]|(?:[^\W_{_UNSPACED}]|[{_SIGNS}])+|[%$€£¥+=≤≥]|(?<= )[<>](?= ?\d)|(?<= )-(?=\d)"
)
_INLINE_CODE = re.compile(r"(?<!`)(`+)(?!`)((?:(?!\n\n).)+?)(?<!`)\1(?!`)", re.DOTALL)
_UNSEEN = re.compile(r"<!--.*?-->|^<(script|style)\b.*?</\1>", re.DOTALL | re.MULTILINE)
_NOT_WORDING = re.compile(
    "|".join(
        [
            r"^[ \t]*\[(?!\^)[^\]\n]+\]:\s.*$",
            r"\]\((?:[^()]|\([^()]*\))*\)|\]\[[^\]\n]*\]",
            r"https?://[!-~]+",
            r"</?[A-Za-z][^<>]*>|&\w+;",
            r"^[ \t>]*(?:(?:\d+[.)]|[-+*])[ \t]+)+",
            r"^[ \t>]+|={2,}",
            _ATTRIBUTES.pattern,
        ]
    ),
    re.MULTILINE,
)
_CODE_TOKEN = re.compile(r"\w+|\S")
DIGEST_LENGTH = 4


@dataclass(frozen=True)
class Section:
    level: int
    """0 for what stands above the first heading."""
    heading: str
    parts: tuple[str, ...]
    """Prose and code blocks by turns, as written. The heading is in the first."""

    @property
    def title(self) -> str:
        return re.sub(r"[`*]|\]\([^)]*\)|\[", "", _ATTRIBUTES.sub("", self.heading)).strip()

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
            for word in (_code_words(part) if index % 2 else words_of(part))
        )

    @cached_property
    def exact_digest(self) -> bytes:
        return hashlib.sha256(" ".join(self.words).encode()).digest()

    @property
    def digest(self) -> str:
        """Short enough for a stamp."""
        return base64.b32encode(self.exact_digest[:5]).decode().lower()[:DIGEST_LENGTH]


def words_of(prose: str) -> list[str]:
    words: list[str] = []
    text = _UNSEEN.sub(" ", unicodedata.normalize("NFKC", prose))

    def set_aside(match: re.Match[str]) -> str:
        words.append(f"`{' '.join(match[2].split())}")
        return "\0"

    # Inline code may hold anything that looks like markup.
    pieces = _NOT_WORDING.sub(_keep_code_marks, _INLINE_CODE.sub(set_aside, text)).split("\0")
    found = _WORD.findall(pieces[0].lower())
    for code, piece in zip(words, pieces[1:], strict=False):
        found += [code, *_WORD.findall(piece.lower())]
    return found


def _keep_code_marks(match: re.Match[str]) -> str:
    return " " + "\0" * match[0].count("\0")


def _code_words(block: str) -> list[str]:
    """Indentation counts by its direction, since it has a meaning and its width has none."""
    words = []
    previous = None
    for line in block.expandtabs(4).split("\n")[1:]:
        if not line.strip():
            continue
        indent = len(line) - len(line.lstrip())
        if previous is not None and indent != previous:
            words.append("`>>" if indent > previous else "`<<")
        previous = indent
        words += [f"`{token}" for token in _CODE_TOKEN.findall(line)]
    return words


# Most sections are the same in each version of a page, and are then read once.
_section = lru_cache(maxsize=4096)(Section)


def read_sections(body: str) -> list[Section]:
    sections = []
    level, heading = 0, ""
    parts: list[list[str]] = [[]]
    fence = ""
    in_comment = False

    def close() -> None:
        section = _section(level, heading, tuple("\n".join(lines) for lines in parts))
        if level or section.words:
            sections.append(section)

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
