"""Pairs the sections of an original with those of its translation, by what translators keep."""

import math
import re
from collections import Counter

from .facts import carried
from .sections import Section, Sections, find_title
from .tokens import Kind

_NAME = re.compile(r"\w+")
SURE = 0.5
LIKELY = 0.25
CLEAR_LEAD = 0.2
# A mark that more sections than this have tells nothing.
COMMON = 40

Scores = dict[tuple[int, int], float]


def pair_sections(original: Sections, translation: Sections) -> dict[int, int]:
    """For each section of the original that the translation has, its position there."""
    if not original or not translation:
        return {}
    agreement = _agreement(original, translation)
    ids = {section.explicit_id: j for j, section in enumerate(translation) if section.explicit_id}
    pairs: dict[int, int] = {}
    taken: set[int] = set()

    def join(found: list[tuple[int, int]]) -> None:
        for i, j in found:
            if i not in pairs and j not in taken:
                pairs[i] = j
                taken.add(j)

    join([(i, ids[each.explicit_id]) for i, each in enumerate(original) if each.explicit_id in ids])
    ours, theirs = find_title(original), find_title(translation)
    if ours is not None and theirs is not None:
        join([(ours, theirs)])
    join([(0, 0)] if original[0].level <= 1 and translation[0].level <= 1 else [])
    join(_standouts(agreement, SURE))

    sizes = [[len(" ".join(each.parts)) for each in side] for side in (original, translation)]
    ratio = sum(sizes[1], 1) / sum(sizes[0], 1)

    def score(i: int, j: int) -> float:
        if i in pairs or j in taken:
            return 3 if pairs.get(i) == j else -1
        length_gap = abs(math.log((sizes[0][i] * ratio + 20) / (sizes[1][j] + 20)))
        shape = (original[i].level == translation[j].level) + (
            len(original[i].parts) == len(translation[j].parts)
        )
        # Never below 0: a section is called missing only where nothing can stand for it.
        return 0.6 + 4 * agreement.get((i, j), 0) + 0.4 * shape - 0.5 * min(length_gap, 1)

    join(_best_path([[score(i, j) for j in range(len(translation))] for i in range(len(original))]))
    left_over = {(i, j): v for (i, j), v in agreement.items() if i not in pairs and j not in taken}
    join(_standouts(left_over, LIKELY))
    return pairs


def _marks(section: Section) -> set[str]:
    words = {word[:5].lower() for word in set(section.wording) if len(word) > 1}
    facts = (carried(fact) for fact in section.facts if fact.kind is not Kind.SHAPE)
    return words | {
        f"`{part}"
        for kind, text in facts
        for part in (_NAME.findall(text) if kind is Kind.CODE else [text.rpartition("/")[2]])
    }


def _agreement(original: Sections, translation: Sections) -> Scores:
    """From 0 to 1, for the pairs that share a mark. Rare marks count most."""
    left, right = ([_marks(section) for section in side] for side in (original, translation))
    counts = [Counter(mark for marks in side for mark in marks) for side in (left, right)]
    weights = {}
    for mark in counts[0].keys() & counts[1].keys():
        few, many = sorted(count[mark] for count in counts)
        if many <= COMMON:
            weights[mark] = (few / many) ** 2 / math.sqrt(many)
    left, right = ([marks & weights.keys() for marks in side] for side in (left, right))
    totals = [
        [math.fsum(weights[mark] for mark in marks) for marks in side] for side in (left, right)
    ]

    scores = {}
    for i, ours in enumerate(left):
        for j, theirs in enumerate(right):
            if not ours.isdisjoint(theirs):
                shared = math.fsum(weights[mark] for mark in ours & theirs)
                scores[i, j] = shared / ((totals[0][i] + totals[1][j]) / 2 + 1)
    return scores


def _standouts(scores: Scores, least: float) -> list[tuple[int, int]]:
    """The pairs that agree well, and clearly better than with any other."""
    ranks: list[dict[int, list[float]]] = [{}, {}]
    for pair, score in sorted(scores.items(), key=lambda item: -item[1]):
        for side, position in enumerate(pair):
            ranks[side].setdefault(position, []).append(score)
    return [
        pair
        for pair, score in scores.items()
        if score >= least
        and all(score - [*ranks[side][at][:2], 0][1] >= CLEAR_LEAD for side, at in enumerate(pair))
    ]


def _best_path(scores: list[list[float]]) -> list[tuple[int, int]]:
    """The order-keeping pairs with the highest total."""
    totals = [[0.0] * (len(scores[0]) + 1)]
    for row in scores:
        above, current = totals[-1], [0.0]
        for j, score in enumerate(row):
            current.append(max(above[j] + score, above[j + 1], current[j]))
        totals.append(current)

    path = []
    i, j = len(scores), len(scores[0])
    while i and j:
        if totals[i][j] == totals[i - 1][j]:
            i -= 1
        elif totals[i][j] == totals[i][j - 1]:
            j -= 1
        else:
            i, j = i - 1, j - 1
            path.append((i, j))
    return path
