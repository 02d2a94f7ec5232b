"""The words that have changed in a section, for the portal to highlight in the built page."""

import re

from .revisions import find_runs
from .sections import Section
from .tokens import Kind, uncapitalized
from .words import UNSPACED

LEAD = 3
# Past this a section is rewritten, and highlights tell nothing. It also keeps the details small.
MOST_CHANGED = 120
_NEEDLESS_SPACE = re.compile(rf"(?<=[{UNSPACED}]) (?=[{UNSPACED}])")


def _shown_in(section: Section) -> list[str]:
    hidden = (Kind.LINK, Kind.SHAPE)
    texts = (
        text for kind, text in section.tokens if kind not in hidden and text not in ("|", "~~")
    )
    return [word for text in texts for word in text.split()]


def find_changed_words(before: Section, now: Section) -> list[dict[str, str]]:
    """Each place by the words that lead up to it, with those that were added and removed there."""
    old, new = _shown_in(before), _shown_in(now)
    runs = find_runs(*([uncapitalized(word) for word in side] for side in (old, new)))
    if sum(len(old[removed]) + len(new[added]) for removed, added in runs) > MOST_CHANGED:
        return []
    places = [
        {
            "after": " ".join(new[max(added.start - LEAD, 0) : added.start]),
            "added": " ".join(new[added]),
            "removed": _NEEDLESS_SPACE.sub("", " ".join(old[removed])),
        }
        for removed, added in runs
    ]
    return [{key: words for key, words in place.items() if words} for place in places]
