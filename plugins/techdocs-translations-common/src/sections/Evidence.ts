import { Steps } from '../steps';

/** A section or a block, as far as it can be compared across languages. */
export interface Unit {
  /** What may be found on the other side too. Repeats count once. */
  marks: readonly (readonly string[])[];
  /** The kinds of its blocks, in order. */
  kinds: readonly string[];
  length: number;
}

/** Sorted ids of marks, and the sum of their weights. */
interface Vector {
  ids: Int32Array;
  weight: number;
}

export type Pair = readonly [left: number, right: number];

// A mark that more units than this have suggests no pair by itself.
const RARE = 3;
// Code, images, links and numbers are kept as they are, so one that the other side lacks speaks against a pair.
const VERBATIM = /^[`.!@\d]/;

function overlap(a: Int32Array, b: Int32Array, weights?: Float64Array): number {
  let sum = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] < b[j]) i++;
    else if (a[i] > b[j]) j++;
    else {
      sum += weights ? weights[a[i]] : 1;
      i++;
      j++;
    }
  }
  return sum;
}

function numbering(): (key: string) => number {
  const ids = new Map<string, number>();
  return key => {
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = ids.size));
    return id;
  };
}

interface Marked {
  /** By side, then by mark: the units that have it. */
  holders: number[][][];
  /** By side, then by unit: the ids of its marks. */
  marked: number[][][];
  isVerbatim: boolean[];
}

/** Numbers the marks of both sides, which is most of the work of an alignment. */
export function* numberMarks(...sides: (readonly Unit[])[]): Steps<Marked> {
  const idOfMark = numbering();
  const found: Marked = { holders: [[], []], marked: [[], []], isVerbatim: [] };
  for (const [side, units] of sides.entries()) {
    for (const [position, { marks }] of units.entries()) {
      yield;
      const ids: number[] = [];
      for (const mark of new Set(marks.flat())) {
        const id = idOfMark(mark);
        found.isVerbatim[id] ??= VERBATIM.test(mark);
        (found.holders[side][id] ??= []).push(position);
        ids.push(id);
      }
      found.marked[side].push(ids);
    }
  }
  return found;
}

/** How alike the units of two sides are. Only marks that both sides have count, and rare ones count most. */
export class Evidence {
  private readonly holders: Marked['holders'];
  private readonly weights: Float64Array;
  private readonly vectors: Vector[][];
  private readonly shapes: Int32Array[][];
  private readonly sizes: number[][];

  constructor(
    left: readonly Unit[],
    right: readonly Unit[],
    { holders, marked, isVerbatim }: Marked,
  ) {
    const sides = [left, right];
    this.holders = holders;
    const [onLeft, onRight] = this.holders;
    this.weights = new Float64Array(Math.max(onLeft.length, onRight.length));
    onLeft.forEach(({ length: a }, id) => {
      const b = onRight[id]?.length;
      // A word that one side uses far more often is that language's own, and was not kept.
      if (b)
        this.weights[id] =
          (Math.min(a, b) / Math.max(a, b)) ** 2 / Math.sqrt(Math.max(a, b));
    });
    this.vectors = marked.map(units =>
      units.map(all => {
        const ids = Int32Array.from(
          all.filter(id => this.weights[id] > 0),
        ).sort();
        const lone = all.filter(
          id => isVerbatim[id] && !this.weights[id],
        ).length;
        return {
          ids,
          weight: ids.reduce(
            (sum, id) => sum + this.weights[id],
            Math.sqrt(lone),
          ),
        };
      }),
    );

    const idOfKind = numbering();
    this.shapes = sides.map(units =>
      units.map(({ kinds }) =>
        Int32Array.from(
          [
            ...kinds,
            ...kinds.map((kind, i) => `${kinds[i - 1]} ${kind}`),
            'any',
          ],
          idOfKind,
        ).sort(),
      ),
    );

    const totals = sides.map(units =>
      units.reduce((sum, { length }) => sum + length, 1),
    );
    const ratio = Math.sqrt(totals[1] / totals[0]);
    this.sizes = sides.map((units, side) =>
      units.map(({ length }) =>
        Math.log((side ? length / ratio : length * ratio) + 20),
      ),
    );
  }

  /** The weight of the marks that two units share, and of those that just one of them has. */
  marks(i: number, j: number): { shared: number; apart: number } {
    const [a, b] = [this.vectors[0][i], this.vectors[1][j]];
    const shared = overlap(a.ids, b.ids, this.weights);
    return { shared, apart: a.weight + b.weight - 2 * shared };
  }

  /** From 0 to 1. */
  shapeLikeness(i: number, j: number): number {
    const [a, b] = [this.shapes[0][i], this.shapes[1][j]];
    return (2 * overlap(a, b)) / (a.length + b.length);
  }

  /** 0 for lengths that agree, given how wordy each language is. */
  lengthGap(i: number, j: number): number {
    return Math.abs(this.sizes[0][i] - this.sizes[1][j]);
  }

  /** The pairs that share a rare mark, wherever they stand. */
  candidates(): Pair[] {
    const [onLeft, onRight] = this.holders;
    return this.vectors[0].flatMap(({ ids }, i) => {
      const partners = new Set<number>();
      for (const id of ids) {
        if (onLeft[id].length <= RARE && onRight[id].length <= RARE)
          onRight[id].forEach(j => partners.add(j));
      }
      return [...partners].map((j): Pair => [i, j]);
    });
  }
}
