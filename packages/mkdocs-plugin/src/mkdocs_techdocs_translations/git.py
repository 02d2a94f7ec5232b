"""Reads the history of some files from git."""

import hashlib
import os
import subprocess
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import IO, NamedTuple

GIT = ["git", "--literal-pathspecs", "-c", "core.fsmonitor=false"]
# Their names have to fit into the smallest pipe, or git and we would wait for each other.
MOST_AT_ONCE = 60

Blob = tuple[str, bytes]
"""Its id and its content."""


class Edit(NamedTuple):
    age: int
    """0 for the newest commit. A commit is younger than its ancestors."""
    commit: str
    path: str
    previous_path: str
    blob: str
    previous_blobs: list[str]
    """One for each parent."""


class Repository:
    def __init__(self, root: Path, scope: list[str]) -> None:
        """Lists the edits of the commits that touch any path in the scope."""
        self.root = root
        listed = run(root, "rev-list", "--topo-order", "--parents", "HEAD", "--", *scope)
        rows = [line.split() for line in listed.splitlines()]
        commits = "".join(f"{row[0]}\n" for row in rows)
        self.is_linear = all(len(row) <= 2 for row in rows)
        """Without merges, a file at any age is what its last edit until then has left."""
        self._edits: dict[str, list[Edit]] = defaultdict(list)
        self._by_commit: dict[str, list[Edit]] = defaultdict(list)
        for edit in _list_edits(root, commits):
            self._by_commit[edit.commit].append(edit)
            self._edits[edit.path].append(edit)
        self._reader = subprocess.Popen(
            [*GIT, "cat-file", "--batch"], cwd=root, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        self._ahead: dict[str, Blob | None] = {}
        self._fetch = lru_cache(maxsize=256)(self._ask)
        self.lines_removed_in = lru_cache(maxsize=256)(self._lines_removed_in)

    def close(self) -> None:
        self._reader.communicate()

    def lineage(self, path: str) -> list[Edit]:
        """The edits of a file under each name that it has had, the newest first."""
        edits: list[Edit] = []
        younger = -1
        while True:
            found = [edit for edit in self._edits.get(path, []) if edit.age > younger]
            move = next((edit for edit in found if edit.previous_path != path), None)
            if not move:
                return edits + found
            edits += [edit for edit in found if edit.age <= move.age]
            path, younger = move.previous_path, move.age

    def _lines_removed_in(self, commit: str) -> dict[int, list[Edit]]:
        """By the hash of each line that a commit took out of a Markdown file, where it was."""
        removed = defaultdict(list)
        for edit in self._by_commit[commit]:
            if edit.previous_path.endswith(".md") and edit.previous_blobs[0].strip("0"):
                before, after = (self.read(blob) for blob in (edit.previous_blobs[0], edit.blob))
                for line in _lines_of(before) - _lines_of(after):
                    removed[hash(line)].append(edit)
        return removed

    def read(self, name: str) -> bytes | None:
        """The content of a blob, named by its id or as commit:path."""
        found = self._fetch(name)
        return found[1] if found else None

    def find(self, name: str) -> str | None:
        """The id of a blob that is named as commit:path."""
        found = self._fetch(name)
        return found[0] if found else None

    def read_ahead(self, blobs: list[str]) -> None:
        """Asks for blobs that will soon be read. Waiting for each in turn is slow."""
        names = blobs[:MOST_AT_ONCE]
        self._ahead = dict(zip(names, self._ask_all(names), strict=True))

    def _ask(self, name: str) -> Blob | None:
        if name in self._ahead:
            return self._ahead[name]
        return None if "\n" in name else self._ask_all([name])[0]

    def _ask_all(self, names: list[str]) -> list[Blob | None]:
        requests, answers = self._reader.stdin, self._reader.stdout
        if not requests or not answers:
            return [None for _ in names]
        requests.write(os.fsencode("".join(f"{name}\n" for name in names)))
        requests.flush()
        return [_read_answer(answers) for _ in names]


def _read_answer(answers: IO[bytes]) -> Blob | None:
    *head, kind, size = answers.readline().split() or [b"", b""]
    if not size.isdigit():
        return None
    content = answers.read(int(size) + 1)[:-1]
    return (head[0].decode(), content) if kind == b"blob" else None


def blob_id(content: bytes) -> str:
    """The name that git has for this content, in a repository that uses SHA-1."""
    return hashlib.sha1(b"blob %d\0%b" % (len(content), content), usedforsecurity=False).hexdigest()


def _lines_of(content: bytes | None) -> set[str]:
    return set((content or b"").decode(errors="replace").splitlines())


def _list_edits(root: Path, commits: str) -> Iterator[Edit]:
    command = ("diff-tree", "--stdin", "--root", "-r", "-c", "--raw", "-z", "-M")
    fields = iter(run(root, *command, stdin=commits).split("\0"))
    age, commit = -1, ""
    for field in fields:
        if not field.startswith(":"):
            age, commit = age + 1, field
            continue
        # A mode and a blob for each parent and for the result, then the kind of change.
        *columns, kind = field.split()
        *previous_blobs, blob = columns[len(columns) // 2 :]
        previous_path = next(fields)
        is_move = kind.startswith("R") and len(previous_blobs) == 1
        path = next(fields) if is_move else previous_path
        yield Edit(age, commit, path, previous_path, blob, previous_blobs)


def run(root: Path, *arguments: str, stdin: str = "") -> str:
    result = subprocess.run(
        [*GIT, *arguments], cwd=root, input=stdin.encode(), capture_output=True, check=True
    )
    return os.fsdecode(result.stdout)
