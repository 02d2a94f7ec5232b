import { decodePath, pageKey } from '../text';
import type { Difference, DifferenceKind } from './findDifferences';

/** What comparing says of a section, in the words that a reader is shown. */
export type SectionFinding = 'differs' | 'untranslated' | 'missing' | 'extra';

/** What comparing a page with its original has shown. */
export interface Finding {
  isCopy: boolean;
  sections: { kind: SectionFinding; title: string }[];
}

/** By `findingKey`. */
export type Findings = ReadonlyMap<string, Finding>;

export const findingKey = (url: string) =>
  pageKey(decodePath(url.split(/[?#]/)[0]));

const BY_KIND: Partial<Record<DifferenceKind, SectionFinding>> = {
  'untranslated-section': 'untranslated',
  'missing-section': 'missing',
  'extra-section': 'extra',
};

export const sectionFindingOf = ({ kind }: Difference): SectionFinding =>
  BY_KIND[kind] ?? 'differs';

export function toFinding(differences: readonly Difference[]): Finding {
  // A difference of fact follows its section's other kinds, and so wins.
  const bySection = new Map(
    differences.map(each => [each.original ?? each.translation, each]),
  );
  bySection.delete(undefined);
  return {
    isCopy: differences.some(({ kind }) => kind === 'copy'),
    sections: [...bySection].map(([section, difference]) => ({
      kind: sectionFindingOf(difference),
      title: section!.heading?.text ?? '',
    })),
  };
}
