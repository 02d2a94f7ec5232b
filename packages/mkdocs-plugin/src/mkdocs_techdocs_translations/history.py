"""Tells from git whether a translation was written with its original's last change in view.

Ancestry decides, not dates: a translation made on a branch misses a change merged meanwhile.
"""

import hashlib
import os
import subprocess
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .model import log


class Pair(NamedTuple):
    original: Path
    translation: Path


class _Change(NamedTuple):
    commit: str
    path: str
    previous_path: str
    blob: str
    previous_blobs: list[str]


def is_current(pairs: Iterable[Pair]) -> dict[Pair, bool]:
    """Answers for the pairs whose history is complete, and leaves out the others."""

    @cache
    def find_root(folder: Path) -> Path | None:
        if (folder / ".git").exists():
            return folder
        return None if folder == folder.parent else find_root(folder.parent)

    @cache
    def locate(path: Path) -> tuple[Path | None, str]:
        real = path.resolve()
        root = find_root(real.parent)
        return root, real.relative_to(root).as_posix() if root else ""

    repositories: dict[Path, dict[Pair, tuple[str, str]]] = defaultdict(dict)
    for pair in pairs:
        (root, original), (other_root, translation) = map(locate, pair)
        if root and root == other_root:
            repositories[root][pair] = (original, translation)

    answers: dict[Pair, bool] = {}
    for root, names in repositories.items():
        try:
            answers |= _compare(root, names)
        except subprocess.CalledProcessError as error:
            log.info(f"git cannot read {root}: {os.fsdecode(error.stderr).strip()}")
        except OSError as error:
            log.info(f"git cannot read {root}: {error}")
    return answers


def _compare(root: Path, names: dict[Pair, tuple[str, str]]) -> dict[Pair, bool]:
    if _git(root, "rev-parse", "--is-shallow-repository").strip() != "false":
        log.info(f"{root} is a shallow clone. Fetch its whole history, or stamp the translations.")
        return {}

    paths = {path for pair in names.values() for path in pair}
    scope = os.path.commonpath(list(paths)) or "."
    listing = _git(root, "rev-list", "--topo-order", "--parents", "HEAD", "--", scope)
    parents = {commit: rest for commit, *rest in map(str.split, listing.splitlines())}
    written_in = _last_edits(_changes(root, parents), _unmodified_blobs(root, scope, paths))

    # One bit per commit that last edited an original; each commit inherits its parents' bits.
    edits = {written_in[path] for path, _ in names.values() if path in written_in}
    bits = {commit: 1 << index for index, commit in enumerate(edits)}
    seen: dict[str, int] = {}
    for commit in reversed(parents):
        seen[commit] = bits.get(commit, 0)
        for parent in parents[commit]:
            seen[commit] |= seen.get(parent, 0)

    return {
        pair: bool(seen[written_in[translation]] & bits[written_in[original]])
        for pair, (original, translation) in names.items()
        if original in written_in and translation in written_in
    }


def _unmodified_blobs(root: Path, scope: str, paths: set[str]) -> dict[str, str]:
    # Hashed here because `git status` trusts file times and runs the repository's filters.
    blobs = {}
    for entry in _git(root, "ls-tree", "-r", "-z", "HEAD", "--", scope).split("\0"):
        header, _, path = entry.partition("\t")
        if path in paths:
            blob, content = header.split()[2], (root / path).read_bytes()
            if _is_blob(content, blob) or _is_blob(content.replace(b"\r\n", b"\n"), blob):
                blobs[path] = blob
    return blobs


def _is_blob(content: bytes, blob: str) -> bool:
    algorithm = "sha1" if len(blob) == 40 else "sha256"
    stored = b"blob %d\0%b" % (len(content), content)
    return hashlib.new(algorithm, stored, usedforsecurity=False).hexdigest() == blob


def _changes(root: Path, commits: Iterable[str]) -> Iterator[_Change]:
    command = ("diff-tree", "--stdin", "--root", "-r", "-c", "--raw", "-z", "-M100%")
    output = _git(root, *command, stdin="".join(f"{commit}\n" for commit in commits))
    fields = iter(output.split("\0"))
    commit = ""
    for field in fields:
        if not field.startswith(":"):
            commit = field
            continue
        # A mode and a blob for each parent and for the result, then the kind of change.
        *columns, kind = field.split()
        *previous_blobs, blob = columns[len(columns) // 2 :]
        previous_path = next(fields)
        path = next(fields) if kind == "R100" else previous_path
        yield _Change(commit, path, previous_path, blob, previous_blobs)


def _last_edits(changes: Iterable[_Change], blobs: dict[str, str]) -> dict[str, str]:
    """The commit that gave each file its content, looking past moves and changes of mode."""
    wanted = {(path, blob): path for path, blob in blobs.items()}
    edits = {}
    for change in changes:
        current_path = wanted.pop((change.path, change.blob), None)
        if current_path is None:
            continue
        if change.blob in change.previous_blobs:
            wanted[change.previous_path, change.blob] = current_path
        else:
            edits[current_path] = change.commit
    return edits


def _git(root: Path, *arguments: str, stdin: str = "") -> str:
    result = subprocess.run(
        ["git", "--literal-pathspecs", "-c", "core.fsmonitor=false", *arguments],
        cwd=root,
        input=stdin.encode(),
        capture_output=True,
        check=True,
    )
    return os.fsdecode(result.stdout)
