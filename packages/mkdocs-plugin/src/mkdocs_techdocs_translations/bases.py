"""Finds what an original said when each section of its translation was last worked on.

Ancestry decides, not dates: a translation made on a branch misses a change merged meanwhile.
"""

from collections import Counter
from functools import cache
from typing import NamedTuple

from .git import Edit, Repository
from .revisions import common_start, earlier_form, most_alike
from .rewording import Words, is_touch, may_be_touch
from .sections import Section, Sections
from .versions import Versions

# A shorter line may leave one file and enter another by chance.
LEAST_MOVED_LINE = 12


class Basis(NamedTuple):
    """Both pages as the translator of a section left them."""

    age: int
    original: Sections
    translation: Sections
    own: Section


def counterpart(path: str, translation: str, original: str) -> str | None:
    """The original of a file, if that is named as another translation's is."""
    start = common_start(translation, original)
    end = common_start(translation[start:][::-1], original[start:][::-1])
    # Widened to whole names, as in /de/ for /en/ and .de. for a single dot.
    start = max(translation.rfind(mark, 0, start) for mark in "/.") + 1
    while end and translation[-end - 1] not in "/.":
        end -= 1
    ours, theirs = (name[start : len(name) - end] for name in (translation, original))
    before = translation[start - 1] if start else "/"
    head, found, tail = f"/{path}".partition(before + ours)
    return (head + before + theirs + tail)[1:] if found else None


class History:
    def __init__(self, repository: Repository, original: Versions, translation: Versions) -> None:
        self._repository = repository
        self.original = original
        self.translation = translation
        self._count = cache(_count_wordings)
        # A text that went back and forth leads to one basis in ever more ways.
        self.find_basis = cache(self._find_basis)

    def _find_basis(self, own: Section, source: Section | None, age: int = 0) -> Basis | None:
        """Of a section and the one that it translates, both as they were at an age."""
        for edit in self.translation.edits:
            if edit.age >= age:
                after = self.translation.after(edit)
                count = self._count(after)[own.wording]
                parents = self.translation.before(edit)
                if all(self._count(parent)[own.wording] < count for parent in parents):
                    return self._look_behind(edit, own, source)
        return None

    def has_seen(self, section: Section) -> bool:
        """Whether the translation's file was last edited with this wording of the original's."""
        edit = self.translation.edits[0]
        return section.wording in self._count(self.original.at(edit.commit, edit.age))

    def _find_restored(self, edit: Edit, own: Section, source: Section) -> Basis | None:
        """The basis that a section had before, if an edit has put it back, as a revert does."""

        def count(page: Sections) -> int:
            return sum(each.tokens == own.tokens for each in page)

        # A bare heading may have stood over anything.
        if not own.prose:
            return None
        least = count(self.translation.after(edit))
        older = (each for each in self.translation.edits if each.age > edit.age)
        last = next((each for each in older if count(self.translation.after(each)) >= least), None)
        return last and self.find_basis(own, source, last.age)

    def _original_at(self, edit: Edit) -> Sections:
        if page := self.original.at(edit.commit, edit.age):
            return page
        # git does not see the move of a file that changed much on the way.
        path = counterpart(edit.path, self.translation.path, self.original.path)
        if not path:
            return ()
        return Versions(self._repository, self.original.page, path).at(edit.commit, edit.age)

    def _look_behind(self, edit: Edit, own: Section, source: Section | None) -> Basis:
        """The basis of a section that an edit has worded, unless that was only a touch."""
        after = self.translation.after(edit)
        alike = [n for n, each in enumerate(after) if each.wording == own.wording]
        position = max(alike, key=lambda n: len(after[n].facts & own.facts))
        own = after[position]
        basis = Basis(edit.age, self._original_at(edit), after, own)
        source = source and most_alike(basis.original, source)
        if not source:
            return basis

        previous = earlier_form(self.translation.before(edit)[0], after, position)
        restored = self._find_restored(edit, own, source)
        if not previous:
            return restored or self._follow_move(edit, basis, source) or basis
        if not restored and not may_be_touch((previous, own), source):
            return basis
        older = self.find_basis(previous, source, edit.age + 1)
        had = older and most_alike(older.original, source)
        if not older or not had:
            return basis
        # Where the original has changed meanwhile, an earlier text may be the right one again.
        if restored and had.wording == source.wording:
            return restored
        return older if is_touch((previous, own), (had, source)) else basis

    def _follow_move(self, edit: Edit, basis: Basis, source: Section) -> Basis | None:
        """The basis of a section that came from another file, as when a page is split."""
        line = max("\n".join(basis.own.parts[::2]).split("\n"), key=len)
        if len(line) < LEAST_MOVED_LINE:
            return None
        for donor in self._repository.lines_removed_in(edit.commit).get(hash(line), []):
            path = counterpart(donor.previous_path, self.translation.path, self.original.path)
            if not path:
                continue
            former = History(
                self._repository,
                Versions(self._repository, self.original.page, path),
                Versions(self._repository, self.translation.page, donor.previous_path),
            )
            page = former.translation.before(donor)[0]
            moved = next((each for each in page if each.prose == basis.own.prose), None)
            older = moved and former.find_basis(moved, source, edit.age + 1)
            had = older and most_alike(older.original, source)
            # Its heading may rightly have changed on the way.
            if older and had and had.prose != source.prose:
                original = tuple(had if each is source else each for each in basis.original)
                return basis._replace(age=older.age, original=original)
        return None


def _count_wordings(page: Sections) -> Counter[Words]:
    return Counter(section.wording for section in page)
