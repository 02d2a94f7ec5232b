"""Tells from its stamp which sections of a translation are behind.

The portal does the same between two builds, and stampCases.json in its common package holds both
to one rule.
"""

from .changes import Change
from .digests import MODULUS, Digests, Entry, entries_in, v2_digest, v2_digests_in
from .revisions import out_of_order
from .sections import Section, Sections

Pairs = dict[int, int]


def changes_by_stamp(
    original: Sections, translation: Sections, pairs: Pairs, stamp: str
) -> list[Change]:
    if stamp.startswith("v2"):
        digests, stamped = list(map(v2_digest, original)), v2_digests_in(stamp)
        behind = {
            i: Change("changed", i, pairs.get(i))
            for i, digest in enumerate(digests)
            if digest and digest not in stamped
        }
        gone = len(stamped.difference(digests))
    else:
        behind, gone = _behind_v3(original, translation, pairs, entries_in(stamp))

    changes = [
        behind[i] if i in pairs else Change("missing", i, None)
        for i in range(len(original))
        if i in behind or i not in pairs
    ]
    removed = gone - sum(change.kind == "changed" for change in changes)
    extra = sorted(set(range(len(translation))) - set(pairs.values()))
    # Beside sections of the translator's own, a stamp cannot tell which one was removed.
    if len(extra) == removed:
        return changes + [Change("removed", None, j) for j in extra]
    return changes + [Change("removed", None, None)] * (bool(extra) and removed > 0)


def _behind_v3(
    original: Sections, translation: Sections, pairs: Pairs, entries: list[Entry]
) -> tuple[dict[int, Change], int]:
    """The sections that no entry answers for, and how many entries answer for none."""
    digests = list(map(Digests.of, original))
    totals = {Digests.of(section).total for section in translation}

    def has_followed(entry: Entry, now: Digests) -> bool:
        """Only facts have changed, and the translation's have changed alike."""
        step = now.facts - entry.original.facts
        is_alike = step != 0 and (entry.translation + step) % MODULUS in totals
        return is_alike and entry.original.wording == now.wording

    def is_same(entry: Entry, now: Digests) -> bool:
        return entry.original.content == now.content

    left = dict(enumerate(entries))
    places: dict[int, int] = {}
    for answers in (is_same, has_followed):
        for i, now in enumerate(digests):
            place = next((n for n, entry in left.items() if answers(entry, now)), None)
            if i not in places and place is not None:
                places[i] = place
                del left[place]

    behind = {i: Change("changed", i, pairs.get(i), of="facts") for i in out_of_order(places)}
    gone = len(left) + len(behind)
    for i, now in enumerate(digests):
        if i not in places:
            has_wording = any(entry.original.wording == now.wording for entry in left.values())
            has_facts = any(entry.original.facts == now.facts for entry in left.values())
            is_wording = has_facts and not has_wording
            behind[i] = Change("changed", i, pairs.get(i), of="wording" if is_wording else "facts")
    return behind, gone


def is_stamped(section: Section, stamp: str) -> bool:
    """Whether a stamp was made from a page with this very section."""
    if stamp.startswith("v2"):
        return v2_digest(section) in v2_digests_in(stamp)
    return Digests.of(section).content in {entry.original.content for entry in entries_in(stamp)}
