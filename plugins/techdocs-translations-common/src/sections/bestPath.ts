import { Pair } from './Evidence';

// How far the path may stray from the line through the anchors, and the most cells in a row.
const MARGIN = 8;
const WIDEST = 120;

/** The longest run of pairs that keeps the order of both sides. */
export function longestInOrder(pairs: readonly Pair[]): Pair[] {
  const sorted = [...pairs].sort((a, b) => a[0] - b[0]);
  const ends: number[] = [];
  const before = sorted.map(([, j], index) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[ends[middle]][1] < j) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return ends[low - 1];
  });
  const run: Pair[] = [];
  for (
    let index = ends[ends.length - 1];
    index !== undefined;
    index = before[index]
  )
    run.push(sorted[index]);
  return run.reverse();
}

/** For each row, its first and last column: those between the anchors around it. */
function bandOf(
  rows: number,
  columns: number,
  anchors: readonly Pair[],
): Pair[] {
  const posts: Pair[] = [[-1, -1], ...anchors, [rows, columns]];
  let next = 1;
  return Array.from({ length: rows }, (_, i) => {
    while (posts[next][0] < i) next++;
    const [[i0, j0], [i1, j1]] = [posts[next - 1], posts[next]];
    const onLine = Math.round(j0 + ((i - i0) * (j1 - j0)) / (i1 - i0));
    return [
      Math.max(0, j0 - MARGIN, onLine - WIDEST / 2),
      Math.min(columns - 1, j1 + MARGIN, onLine + WIDEST / 2),
    ];
  });
}

interface Step {
  total: number;
  pair?: Pair;
  before?: Step;
}

/**
 * The order-keeping pairs with the highest total score, where a gap scores 0.
 * Only cells near the anchors are tried, so the cost is linear.
 */
export function bestPath(
  rows: number,
  columns: number,
  anchors: readonly Pair[],
  score: (i: number, j: number) => number,
): Pair[] {
  // best[j] is the best path within the rows so far and the first j columns.
  const best: Step[] = [{ total: 0 }];
  bandOf(rows, columns, anchors).forEach(([first, last], i) => {
    while (best.length <= last + 1) best.push(best[best.length - 1]);
    let diagonal = best[first];
    for (let j = first; j < best.length - 1; j++) {
      const above = best[j + 1];
      const total = j <= last ? diagonal.total + score(i, j) : 0;
      const skipping = above.total >= best[j].total ? above : best[j];
      best[j + 1] =
        total > skipping.total
          ? { total, pair: [i, j], before: diagonal }
          : skipping;
      diagonal = above;
    }
  });

  const path: Pair[] = [];
  for (let step = best[best.length - 1]; step.pair; step = step.before!)
    path.push(step.pair);
  return path.reverse();
}
