"""Finds what an original said when each section of its translation was last reworded.

Ancestry decides, not dates: a translation made on a branch misses a change merged meanwhile.
"""

import os
import subprocess
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from .fingerprint import Document
from .git import Edit, Repository, run
from .model import Page, log
from .sections import Section, read_sections


class Pair(NamedTuple):
    original: Page
    translation: Page


class Basis(NamedTuple):
    """The original as the translator of a section had it."""

    age: int
    sections: list[Section]


def find_bases(pairs: Iterable[Pair]) -> Iterator[tuple[Pair, list[Basis]]]:
    """A basis for each section of a translation. Pairs whose history is incomplete are left out."""

    @cache
    def find_root(folder: Path) -> Path | None:
        if (folder / ".git").exists():
            return folder
        return None if folder == folder.parent else find_root(folder.parent)

    repositories: dict[Path, list[Pair]] = defaultdict(list)
    for pair in pairs:
        roots = {find_root(file.parent) for page in pair for file in page.sources}
        if len(roots) == 1 and (root := roots.pop()):
            repositories[root].append(pair)

    for root, inside in repositories.items():
        try:
            yield from _search(root, inside)
        except subprocess.CalledProcessError as error:
            log.info(f"git cannot read {root}: {os.fsdecode(error.stderr).strip()}")
        except OSError as error:
            log.info(f"git cannot read {root}: {error}")


def _search(root: Path, pairs: list[Pair]) -> Iterator[tuple[Pair, list[Basis]]]:
    if run(root, "rev-parse", "--is-shallow-repository").strip() != "false":
        log.info(f"{root} is a shallow clone. Fetch its whole history, or stamp the translations.")
        return

    docs = Path(os.path.commonpath([page.sources[0] for pair in pairs for page in pair]))
    apart = {file for pair in pairs for page in pair for file in page.sources[1:]}
    scope = [docs, *(file for file in apart if not file.is_relative_to(docs))]
    repository = Repository(root, [os.path.relpath(path, root) for path in scope])
    try:
        original = None
        for pair in pairs:
            if not original or original.page is not pair.original:
                original = _Versions(repository, root, pair.original)
            translation = _Versions(repository, root, pair.translation)
            if original.is_committed and translation.is_committed:
                bases = _find_for(original, translation)
                if bases is not None:
                    yield pair, bases
    finally:
        repository.close()


def _find_for(original: "_Versions", translation: "_Versions") -> list[Basis] | None:
    current = [section.exact_digest for section in translation.page.sections]
    wanted = set(current)
    found: dict[bytes, Basis] = {}
    for edit in translation.edits:
        reworded = wanted & _digests(translation.after(edit))
        for parent in range(len(edit.previous_blobs)):
            reworded = reworded and reworded - _digests(translation.before(edit, parent))
        if reworded:
            basis = Basis(edit.age, original.at(edit.commit, edit.age))
            found |= dict.fromkeys(reworded, basis)
            wanted -= reworded
        if not wanted:
            return [found[digest] for digest in current]
    return None


def _digests(sections: list[Section]) -> set[bytes]:
    return {section.exact_digest for section in sections}


class _Versions:
    """A page, with its snippets, as it was at any commit."""

    def __init__(self, repository: Repository, root: Path, page: Page) -> None:
        self.page = page
        self._repository = repository
        self._root = root
        self._path, *included = (file.relative_to(root).as_posix() for file in page.sources)
        self._own = repository.lineage(self._path)
        self.edits = sorted(self._own + [e for name in included for e in repository.lineage(name)])
        self._parsed: dict[bytes, list[Section]] = {}
        committed = repository.read(f"HEAD:{self._path}")
        self.is_committed = committed is not None and _digests(
            self._parse(committed, "HEAD")
        ) == _digests(page.sections)

    def at(self, commit: str, age: int) -> list[Section]:
        # Across branches an age does not tell the name for certain, so the others are tried too.
        nearest = [edit.path for edit in self._own if edit.age >= age]
        names = [*nearest, *(edit.previous_path for edit in self._own), self._path]
        for name in dict.fromkeys(names):
            if (content := self._repository.read(f"{commit}:{name}")) is not None:
                return self._parse(content, commit)
        return []

    def after(self, edit: Edit) -> list[Section]:
        return self._by_blob(edit, edit.blob, edit.commit, edit.age)

    def before(self, edit: Edit, parent: int) -> list[Section]:
        blob = edit.previous_blobs[parent]
        return self._by_blob(edit, blob, f"{edit.commit}^{parent + 1}", edit.age + 1)

    def _by_blob(self, edit: Edit, blob: str, commit: str, age: int) -> list[Section]:
        if len(self.edits) > len(self._own) and edit not in self._own:
            return self.at(commit, age)
        return self._parse(self._repository.read(blob) or b"", commit) if blob.strip("0") else []

    def _parse(self, content: bytes, commit: str) -> list[Section]:
        def read(file: Path) -> bytes | None:
            name = Path(os.path.relpath(file.resolve(), self._root)).as_posix()
            return None if name.startswith("../") else self._repository.read(f"{commit}:{name}")

        if content not in self._parsed or b"8<" in content:
            body = Document.parse(content.decode(errors="replace")).body
            self._parsed[content] = read_sections(self.page.snippets.include(body, read)[0])
        return self._parsed[content]
