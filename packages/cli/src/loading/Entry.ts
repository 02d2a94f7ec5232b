import { Problem } from 'backstage-plugin-techdocs-translations-common';
import { Path } from '../files/syntax';
import { Finding } from '../findings';
import { findingAt, Spot } from './Spot';

/** A value that stands where a sitefile belongs. */
export interface Entry {
  sitefile: unknown;
  /** Its key in app-config. */
  key?: string;
  spotOf(path: Path): Spot;
}

export function problemToFinding(
  problem: Problem,
  entries: readonly Entry[],
): Finding {
  const { index, path, severity, id } = problem;
  const { key, spotOf } = entries[index];
  const [field, position] = path;
  const rule =
    field === 'rules' && typeof position === 'number'
      ? position + 1
      : undefined;
  return { ...findingAt(spotOf(path), severity, problem), key, id, rule };
}
