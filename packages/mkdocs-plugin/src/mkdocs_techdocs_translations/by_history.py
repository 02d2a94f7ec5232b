"""Tells from git history which sections of a translation are behind."""

from .bases import Basis, History
from .changes import Change
from .facts import find_missed_version, find_recoded, follows_facts
from .pairing import pair_sections
from .revisions import earlier_form, earlier_forms, out_of_order
from .rewording import keeps_meaning, rewordings, unanswered
from .sections import Section, find_title


def find_bases(history: History, pairs: dict[int, int]) -> list[Basis] | None:
    """For each section of the translation. None where history is incomplete."""
    original, translation = history.original, history.translation
    if not (original.is_committed and translation.is_committed):
        return None
    sources = {j: original.page.sections[i] for i, j in pairs.items()}
    bases = []
    for j, own in enumerate(translation.page.sections):
        if not (basis := history.find_basis(own, sources.get(j))):
            return None
        bases.append(basis)
    return bases


def changes_by_history(history: History, pairs: dict[int, int], bases: list[Basis]) -> list[Change]:
    original, translation = history.original.page.sections, history.translation.page.sections
    changes = [
        _judge_section(history, i, pairs[i], bases[pairs[i]])
        if i in pairs
        else Change("missing", i, None)
        for i in range(len(original))
    ]
    for j in sorted(set(range(len(translation))) - set(pairs.values())):
        # A section that the translator added had no original then either.
        earlier = bases[j].original
        source = next((i for i, k in pair_sections(earlier, translation).items() if k == j), None)
        if source is not None and source not in earlier_forms(earlier, original).values():
            changes.append(Change("removed", None, j, earlier[source]))
    return [change for change in changes if change]


def _judge_section(history: History, i: int, j: int, basis: Basis) -> Change | None:
    now, own = history.original.page.sections[i], history.translation.page.sections[j]
    then = earlier_form(basis.original, history.original.page.sections, i)
    if not then:
        # A translator may have given the page its title first.
        is_title = i == find_title(history.original.page.sections)
        is_bare_title = is_title and not now.body and not own.body
        return None if is_bare_title and basis.original else Change("changed", i, j)

    def forms() -> list[Section]:
        return history.original.forms[i]

    if not follows_facts((then, now), (basis.own, own), forms) or _has_moved(history, i, j, basis):
        return Change("changed", i, j, then, "facts")
    if missed := find_missed_version(forms, now, own):
        return Change("changed", i, j, missed, "facts")

    recoded = {word for name in find_recoded(then, now) for word in name.text.split()}
    changed = [each for each in rewordings(then, now) if {*each.removed, *each.added} - recoded]
    waiting = unanswered(changed, basis.own, own)
    if not waiting or (all(map(keeps_meaning, waiting)) and history.has_seen(now)):
        return None
    # The last version with that wording, which leaves out the facts that have been followed.
    latest = (form for form in forms() if form.wording == then.wording)
    return Change("changed", i, j, next(latest, then), "wording")


def _has_moved(history: History, i: int, j: int, basis: Basis) -> bool:
    """Whether a section has changed its place in the original alone."""
    original, translation = history.original.page.sections, history.translation.page.sections
    if i not in out_of_order(earlier_forms(basis.original, original)):
        return False
    is_in_place = i == j and original[i].title == translation[j].title
    return not is_in_place and not out_of_order(earlier_forms(basis.translation, translation))
