import { Partners } from './align';

/**
 * Both sides in one list, in the order of the left. What only the right has
 * follows the unit that it follows there.
 */
export function interleave<T>(
  left: readonly T[],
  right: readonly T[],
  partners: Partners,
): [T | undefined, T | undefined][] {
  const paired = new Set(partners);
  const rows: [T | undefined, T | undefined][] = [];
  const addUnpairedFrom = (start: number) => {
    for (let j = start; j < right.length && !paired.has(j); j++)
      rows.push([undefined, right[j]]);
  };
  addUnpairedFrom(0);
  left.forEach((unit, i) => {
    const j = partners[i];
    rows.push([unit, j === undefined ? j : right[j]]);
    if (j !== undefined) addUnpairedFrom(j + 1);
  });
  return rows;
}

/** The index on the other side that an unpaired item would stand at: just after the last partner before it. */
export function placeOfUnpaired(
  partners: readonly (number | undefined)[],
  index: number,
): number {
  const earlier = partners.slice(0, index).filter(j => j !== undefined);
  return (earlier.pop() ?? -1) + 1;
}
