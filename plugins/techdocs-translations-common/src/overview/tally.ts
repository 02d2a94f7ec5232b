import { Coverage } from '../family/coverage';

/** Pages by their status. Copies are missing. */
export interface Tally {
  current: number;
  unknown: number;
  outdated: number;
  missing: number;
}

export function tallyOf(coverages: readonly Coverage[]): Tally {
  const sum = (count: (coverage: Coverage) => number) =>
    coverages.reduce((total, coverage) => total + count(coverage), 0);
  return {
    current: sum(({ translated, ofUnknownAge }) => translated - ofUnknownAge),
    unknown: sum(({ ofUnknownAge }) => ofUnknownAge),
    outdated: sum(({ outdated }) => outdated.length),
    missing: sum(({ missing }) => missing.length),
  };
}

export const translatedOf = ({ current, unknown, outdated }: Tally) =>
  current + unknown + outdated;

/** The share that is translated, however long ago. It is rounded down, so that only a whole translation has 100. */
export function percentOf(tally: Tally): number {
  const translated = translatedOf(tally);
  return Math.floor((100 * translated) / (translated + tally.missing || 1));
}
