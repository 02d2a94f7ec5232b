"""Keeps the stamp of an included page out of the page that includes it."""

import re
from collections.abc import Iterable

from markdown import Extension, Markdown
from markdown.preprocessors import Preprocessor

from .document import STAMP_KEY

_STAMP = re.compile(rf"\s*[\"'\[]?{STAMP_KEY}[\"'\]]?\s*:")
_RULES = ("---", "...")
# That of pymdownx.snippets. A higher one runs earlier.
SNIPPETS_PRIORITY = 32


def without_stamps(lines: list[str], written: Iterable[str]) -> list[str]:
    """A line that the page has `written` itself is an example, and stays."""
    own = set(written)
    dropped: set[int] = set()
    for n, line in enumerate(lines):
        if _STAMP.match(line) and line not in own:
            around = [each.strip("\ufeff \t\r") for each in lines[max(n - 1, 0) : n + 2 : 2]]
            is_alone = len(around) == 2 and all(each in _RULES for each in around)
            dropped.update((n - 1, n, n + 1) if is_alone else (n,))
    return [line for n, line in enumerate(lines) if n not in dropped]


class _NoteWritten(Preprocessor):
    written: list[str]

    def run(self, lines: list[str]) -> list[str]:
        self.written = list(lines)
        return lines


class _DropStamps(Preprocessor):
    def __init__(self, note: _NoteWritten) -> None:
        self._note = note

    def run(self, lines: list[str]) -> list[str]:
        return without_stamps(lines, self._note.written)


class HideStamps(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        note = _NoteWritten()
        md.preprocessors.register(note, "note_written", SNIPPETS_PRIORITY + 0.5)
        md.preprocessors.register(_DropStamps(note), "drop_stamps", SNIPPETS_PRIORITY - 0.5)
