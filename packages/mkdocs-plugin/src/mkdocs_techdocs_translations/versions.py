"""A page, with its snippets, as it was at any commit."""

import os
from functools import cached_property
from pathlib import Path

from .document import Document
from .git import Edit, Repository, blob_id
from .model import Page
from .revisions import earlier_forms
from .sections import Section, Sections, read_sections

RECENT = 6


class Versions:
    def __init__(self, repository: Repository, page: Page, path: str | None = None) -> None:
        """With a path, these are the versions of that file, which is read as the page is."""
        self.page = page
        self._repository = repository
        own, *included = (file.relative_to(repository.root).as_posix() for file in page.sources)
        self.path = path or own
        self._own = repository.lineage(self.path)
        of_snippets = [] if path else [e for name in included for e in repository.lineage(name)]
        self.edits = sorted(self._own + of_snippets)
        on_disk = blob_id(page.content)
        self._documents = {on_disk: page.document}
        self._sections = {on_disk: page.sections}

    @property
    def recent_blobs(self) -> list[str]:
        """The versions that are most likely to be read. The newest is mostly on disk."""
        return [edit.blob for edit in self._own[:RECENT] if edit.blob not in self._documents]

    @cached_property
    def is_committed(self) -> bool:
        """Whether the wording on disk is that of the last commit."""
        sides = self.at("HEAD", 0), self.page.sections
        ours, theirs = ([section.wording for section in side] for side in sides)
        return bool(self._own) and ours == theirs

    @cached_property
    def forms(self) -> list[list[Section]]:
        """For each section that the page has now, its versions from the newest to the first."""
        newer = self.page.sections
        forms = [[section] for section in newer]
        places = dict(enumerate(range(len(newer))))
        for older in map(self.after, self.edits):
            earlier = earlier_forms(older, newer)
            places = {i: earlier[place] for i, place in places.items() if place in earlier}
            for i, place in places.items():
                if older[place] != forms[i][-1]:
                    forms[i].append(older[place])
            if not places:
                break
            newer = older
        return forms

    def with_fingerprint(self, fingerprint: str) -> Sections | None:
        """The version that a version 1 stamp was made from."""
        edits = (edit for edit in self._own if self._read(edit.blob).fingerprint == fingerprint)
        return next(map(self.after, edits), None)

    def at(self, commit: str, age: int) -> Sections:
        earlier = [edit for edit in self._own if edit.age >= age]
        if self._repository.is_linear:
            return self._parse(earlier[0].blob, commit) if earlier else ()
        # Across branches an age does not tell the name for certain, so the others are tried too.
        names = [*(e.path for e in earlier), *(e.previous_path for e in self._own), self.path]
        found = (self._repository.find(f"{commit}:{name}") for name in dict.fromkeys(names))
        blob = next(filter(None, found), None)
        return self._parse(blob, commit) if blob else ()

    def after(self, edit: Edit) -> Sections:
        return self._by_blob(edit, edit.blob, edit.commit, edit.age)

    def before(self, edit: Edit) -> list[Sections]:
        """In each parent of its commit."""
        return [
            self._by_blob(edit, blob, f"{edit.commit}^{parent}", edit.age + 1)
            for parent, blob in enumerate(edit.previous_blobs, start=1)
        ]

    def _by_blob(self, edit: Edit, blob: str, commit: str, age: int) -> Sections:
        is_of_snippet = len(self.edits) > len(self._own) and edit not in self._own
        return self.at(commit, age) if is_of_snippet else self._parse(blob, commit)

    def _read(self, blob: str) -> Document:
        if blob not in self._documents:
            content = self._repository.read(blob) if blob.strip("0") else None
            self._documents[blob] = Document.parse((content or b"").decode(errors="replace"))
        return self._documents[blob]

    def _parse(self, blob: str, commit: str) -> Sections:
        def read(file: Path) -> bytes | None:
            name = Path(os.path.relpath(file.resolve(), self._repository.root)).as_posix()
            return None if name.startswith("../") else self._repository.read(f"{commit}:{name}")

        document = self._read(blob)
        key = f"{commit} {blob}" if document.may_include else blob
        if key not in self._sections:
            body = self.page.snippets.include(document.body, read)[0]
            self._sections[key] = read_sections(body, document.title)
        return self._sections[key]
