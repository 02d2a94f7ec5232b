import {
  alignSections,
  placeOfUnpaired,
  Section,
  SectionChange,
} from 'backstage-plugin-techdocs-translations-common';
import type { Tone } from '../../ui/ToneIcon';

export interface Mark {
  kind: 'changed' | 'removed';
  own: Section<Node>;
  original?: Section<Node>;
}

/** Neighbouring sections of the original that the translation lacks. */
export interface Gap {
  /** Absent at the end of the page. */
  before?: Section<Node>;
  sections: Section<Node>[];
}

/** A change of wording alone is quiet. */
export const toneOf = ({ kind }: Mark): Tone =>
  kind === 'changed' ? 'quiet' : 'warning';

/** Finds a build's changes in the two pages. Until the original has arrived, only those that the build has placed. */
export function findMarks(
  changes: readonly SectionChange[],
  own: Section<Node>[],
  original?: Section<Node>[],
): { marks: Mark[]; gaps: Gap[] } {
  const partners = original ? alignSections(original, own) : [];
  const extra = original ? own.filter((_, j) => !partners.includes(j)) : [];
  const unplaced = changes.filter(
    ({ kind, translation }) => kind === 'removed' && translation === undefined,
  );
  const marks = new Map<Section<Node>, Mark>();
  const lacked = new Set<number>();

  for (const change of changes) {
    const i = original?.findIndex(({ id }) => id === change.original) ?? -1;
    const named = own.find(({ id }) => id === change.translation);
    if (change.kind === 'removed') {
      // Beside sections of the translator's own, a stamp cannot tell which one was removed.
      const isClear = extra.length === unplaced.length;
      const section = named ?? (isClear && extra[unplaced.indexOf(change)]);
      if (section) marks.set(section, { kind: 'removed', own: section });
      continue;
    }
    const section =
      named ?? (change.kind === 'changed' && own[partners[i] ?? -1]);
    if (section)
      marks.set(section, {
        kind: 'changed',
        own: section,
        original: original?.[i],
      });
    else if (i >= 0) lacked.add(i);
  }

  const gaps = new Map<number, Gap>();
  for (const i of [...lacked].sort((a, b) => a - b)) {
    const place = placeOfUnpaired(partners, i);
    if (!gaps.has(place)) gaps.set(place, { before: own[place], sections: [] });
    gaps.get(place)!.sections.push(original![i]);
  }
  return { marks: [...marks.values()], gaps: [...gaps.values()] };
}
