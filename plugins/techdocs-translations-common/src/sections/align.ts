import { finish, Steps } from '../steps';
import { bestPath, longestInOrder } from './bestPath';
import { Evidence, numberMarks, Pair, Unit } from './Evidence';
import { Block, lengthOf } from './readBlock';
import { Section } from './readSections';

/** Past this many sections in a page, only ids pair them. It is the limit of blocks in a section too. */
const MOST_ALIGNED = 5_000;

/** For each unit on the left, the position of its partner on the right. */
export type Partners = (number | undefined)[];

// Marks alone pair two units from this agreement on: wherever they stand, or among those left over.
const SURE = 0.6;
const LIKELY = 0.45;
const CLEAR_LEAD = 0.25;
// What the path gains by going through a pair that is certain.
const CERTAIN = 3;

function toUnit(blocks: readonly Block[], heading?: Block): Unit {
  const marks = blocks.map(block => block.marks);
  if (heading)
    marks.push(
      heading.marks,
      heading.marks.map(mark => `^${mark}`),
      [`^^${heading.text.toLowerCase()}`],
    );
  return {
    marks,
    kinds: blocks.map(({ kind }) => kind),
    length: lengthOf(blocks) + (heading?.text.length ?? 0),
  };
}

/** The shares of marks for and against a pair. Few marks prove little, even where they all agree. */
function weigh(evidence: Evidence, i: number, j: number) {
  const { shared, apart } = evidence.marks(i, j);
  const all = shared + apart / 2 + 1.5;
  return { agreement: shared / all, conflict: apart / 2 / all };
}

/** Above 0 where two units are more likely a pair than not. */
function likeness(evidence: Evidence, i: number, j: number): number {
  const { agreement, conflict } = weigh(evidence, i, j);
  const lengthGap = Math.min(evidence.lengthGap(i, j), 1.5);
  return (
    4 * agreement -
    2 * conflict +
    evidence.shapeLikeness(i, j) -
    lengthGap / 2 -
    0.35
  );
}

/** The pairs whose marks agree well, and clearly better than with any other. */
function findStandouts(
  evidence: Evidence,
  candidates: readonly Pair[],
  least: number,
): Pair[] {
  const scored = candidates
    .map(pair => ({ pair, score: weigh(evidence, ...pair).agreement }))
    .sort((a, b) => b.score - a.score);
  const ranks = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const { pair, score } of scored) {
    pair.forEach((position, side) =>
      ranks[side].set(
        position,
        [...(ranks[side].get(position) ?? []), score].slice(0, 2),
      ),
    );
  }
  return scored
    .filter(
      ({ pair, score }) =>
        score >= least &&
        pair.every(
          (position, side) =>
            score - (ranks[side].get(position)![1] ?? 0) >= CLEAR_LEAD,
        ),
    )
    .map(({ pair }) => pair);
}

function* alignUnits(
  left: readonly Unit[],
  right: readonly Unit[],
  fixed: readonly Pair[],
  bonus: (i: number, j: number) => number,
): Steps<Partners> {
  const partners: Partners = Array(left.length).fill(undefined);
  const taken = new Set<number>();
  const isFree = ([i, j]: Pair) => partners[i] === undefined && !taken.has(j);
  const join = (pair: Pair) => {
    if (!isFree(pair)) return;
    partners[pair[0]] = pair[1];
    taken.add(pair[1]);
  };
  fixed.forEach(join);
  if (Math.max(left.length, right.length) > MOST_ALIGNED) return partners;

  const evidence = new Evidence(left, right, yield* numberMarks(left, right));
  yield;
  const score = (i: number, j: number) =>
    likeness(evidence, i, j) + bonus(i, j);
  const candidates = evidence.candidates();
  findStandouts(evidence, candidates, SURE).forEach(join);

  yield;
  const certain = partners.flatMap((j, i): Pair[] =>
    j === undefined ? [] : [[i, j]],
  );
  bestPath(left.length, right.length, longestInOrder(certain), (i, j) => {
    if (isFree([i, j])) return score(i, j);
    return partners[i] === j ? CERTAIN : -1;
  }).forEach(join);

  // What was moved: by its own marks, or along with its neighbour.
  findStandouts(evidence, candidates.filter(isFree), LIKELY).forEach(join);
  for (let i = 1; i < left.length; i++) {
    const j = (partners[i - 1] ?? Infinity) + 1;
    if (j < right.length && isFree([i, j]) && score(i, j) > 0) join([i, j]);
  }
  return partners;
}

/** Pairs the sections of a page with those of the same page in another language. A weak pair is no pair. */
export function alignSections(
  left: readonly Section[],
  right: readonly Section[],
): Partners {
  return finish(alignSectionsInSteps(left, right));
}

export function alignSectionsInSteps(
  left: readonly Section[],
  right: readonly Section[],
): Steps<Partners> {
  const named = new Map(
    right.flatMap(({ id, isNamed }, j) => (isNamed ? [[id, j]] : [])),
  );
  const fixed = left.flatMap(({ id, isNamed }, i): Pair[] =>
    isNamed && named.has(id) ? [[i, named.get(id)!]] : [],
  );
  // The same page has the same title in both languages, whatever its words.
  const [a, b] = [left, right].map(sections =>
    Math.max(
      0,
      sections.findIndex(({ heading }) => heading),
    ),
  );
  if (left[a]?.level === 1 && right[b]?.level === 1) fixed.push([a, b]);

  const units = [left, right].map(sections =>
    sections.map(({ blocks, heading }) => toUnit(blocks, heading)),
  );
  return alignUnits(units[0], units[1], fixed, (i, j) =>
    left[i].level === right[j].level ? 0.35 : -0.2,
  );
}

/** Pairs the blocks of two sections, or the parts of two blocks, that are a pair. */
export function alignBlocks(
  left: readonly Block[],
  right: readonly Block[],
): Partners {
  const [a, b] = [left, right].map(blocks =>
    blocks.map(block => toUnit([block])),
  );
  const partners = finish(
    alignUnits(a, b, [], (i, j) =>
      left[i].kind === right[j].kind ? 0.3 : -0.3,
    ),
  );
  // Where both sides have the same shape, place is evidence enough for what is left over.
  const isParallel =
    left.length === right.length &&
    left.every(({ kind }, i) => kind === right[i].kind);
  const taken = new Set(partners);
  return partners.map(
    (j, i) => j ?? (isParallel && !taken.has(i) ? i : undefined),
  );
}
