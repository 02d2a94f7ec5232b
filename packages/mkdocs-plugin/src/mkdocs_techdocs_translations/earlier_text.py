"""Finds in history the original that a stamp was made from, to show what has changed since."""

from collections.abc import Sequence

from .bases import History
from .by_stamp import is_stamped
from .changes import Change
from .document import STAMP_KEY
from .model import Pair
from .revisions import earlier_form
from .sections import Section


def with_earlier_text(pair: Pair, changes: Sequence[Change], history: History) -> Sequence[Change]:
    stamp = str(pair.translation.document.meta[STAMP_KEY])
    if stamp.startswith("v1"):
        return changes or _changes_since(stamp, pair, history)

    def with_text(change: Change) -> Change:
        if change.kind != "changed" or change.original is None:
            return change
        now, *forms = history.original.forms[change.original]
        before = next((form for form in forms if is_stamped(form, stamp)), None)
        return _with_before(change, before, now) if before else change

    return list(map(with_text, changes))


def _with_before(change: Change, before: Section, now: Section) -> Change:
    is_wording = before.facts == now.facts and before.wording != now.wording
    return change._replace(before=before, of="wording" if is_wording else "facts")


def _changes_since(fingerprint: str, pair: Pair, history: History) -> list[Change]:
    """A version 1 stamp knows no sections."""
    then, now = history.original.with_fingerprint(fingerprint), pair.original.sections
    if then is None:
        return []
    changes = []
    for i, section in enumerate(now):
        change = Change("changed" if i in pair.partners else "missing", i, pair.partners.get(i))
        before = earlier_form(then, now, i)
        if not before or change.kind == "missing":
            changes.append(change)
        elif before.content != section.content:
            changes.append(_with_before(change, before, section))
    return changes
