import {
  alignSections,
  Difference,
  placeOfUnpaired,
  Section,
  SectionChange,
  sectionFindingOf,
} from 'backstage-plugin-techdocs-translations-common';
import type { Tone } from '../../ui/ToneIcon';

type Sections = Section<Node>[];

export interface Mark {
  /** A section that has `changed` is `reworded` if the build says so, or else once its facts are seen to agree. */
  kind:
    | 'changed'
    | 'reworded'
    | 'removed'
    | 'missing'
    | 'differs'
    | 'extra'
    | 'untranslated';
  own: Section<Node>;
  original?: Section<Node>;
  differences: Difference<Node>[];
  /** What the build has recorded of it. */
  change?: SectionChange;
}

/** Neighbouring sections of the original that the translation lacks. */
export interface Gap {
  /** Absent at the end of the page. */
  before?: Section<Node>;
  sections: Sections;
}

export interface Marks {
  marks: Mark[];
  gaps: Gap[];
  /** The two pages show more than the build has recorded. */
  isBeyondBuild: boolean;
}

/** Only what may mislead is a warning. A change of wording alone is quiet. */
export const toneOf = ({ kind, change }: Mark): Tone =>
  ['differs', 'removed', 'missing', 'extra'].includes(kind) ||
  change?.of === 'facts'
    ? 'warning'
    : 'quiet';

export const hasHighlights = ({ change, differences }: Mark) =>
  Boolean(change?.words?.length) ||
  differences.some(each => each.inOriginal.length + each.inTranslation.length);

interface Pages {
  own: Sections;
  original?: Sections;
  partners: (number | undefined)[];
}

/** Finds a build's changes in the two pages. Until the original has arrived, only those that the build has placed. */
function placeChanges(
  changes: readonly SectionChange[],
  { own, original, partners }: Pages,
) {
  const extra = original ? own.filter((_, j) => !partners.includes(j)) : [];
  const unplaced = changes.filter(
    ({ kind, translation }) => kind === 'removed' && translation === undefined,
  );
  const marks = new Map<Section<Node>, Mark>();
  const lacked = new Set<number>();
  const add = (change: SectionChange, section: Section<Node>, i = -1) =>
    marks.set(section, {
      kind: change.of === 'wording' ? 'reworded' : change.kind,
      change,
      own: section,
      original: original?.[i],
      differences: [],
    });

  for (const change of changes) {
    const i = original?.findIndex(({ id }) => id === change.original) ?? -1;
    const named = own.find(({ id }) => id === change.translation);
    if (change.kind === 'removed') {
      // Beside sections of the translator's own, a stamp cannot tell which one was removed.
      const isClear = extra.length === unplaced.length;
      const section = named ?? (isClear && extra[unplaced.indexOf(change)]);
      if (section) add(change, section);
    } else {
      const section =
        named ?? (change.kind === 'changed' && own[partners[i] ?? -1]);
      if (section) add(change, section, i);
      else if (i >= 0) lacked.add(i);
    }
  }
  return { marks, lacked };
}

function toGaps(lacked: Set<number>, { own, original, partners }: Pages) {
  const gaps = new Map<number, Gap>();
  for (const i of [...lacked].sort((a, b) => a - b)) {
    const place = placeOfUnpaired(partners, i);
    if (!gaps.has(place)) gaps.set(place, { before: own[place], sections: [] });
    gaps.get(place)!.sections.push(original![i]);
  }
  return [...gaps.values()];
}

/** One mark for each section, from what the build has recorded and what the two pages show. */
export function findMarks(
  changes: readonly SectionChange[],
  own: Sections,
  original?: Sections,
  compared?: { partners: Pages['partners']; differences: Difference<Node>[] },
): Marks {
  const partners =
    compared?.partners ?? (original ? alignSections(original, own) : []);
  const pages = { own, original, partners };
  const { marks, lacked } = placeChanges(changes, pages);
  const recorded = marks.size + lacked.size;
  const changed = new Set([...marks.values()].map(mark => mark.original));
  for (const mark of marks.values())
    if (compared && mark.kind === 'changed' && !mark.change?.of)
      mark.kind = 'reworded';

  for (const difference of compared?.differences ?? []) {
    const { original: source, translation: section } = difference;
    const kind = sectionFindingOf(difference);
    if (kind === 'missing') {
      // The build may have paired what the alignment could not.
      if (!changed.has(source)) lacked.add(original!.indexOf(source!));
    } else if (section && !(kind === 'extra' && marks.has(section))) {
      const earlier = marks.get(section);
      marks.set(section, {
        // A heading without its text differs in everything.
        kind: earlier?.kind === 'missing' ? 'missing' : kind,
        own: section,
        original: source,
        differences: [...(earlier?.differences ?? []), difference],
        change: earlier?.change,
      });
    }
  }
  return {
    marks: [...marks.values()],
    gaps: toGaps(lacked, pages),
    isBeyondBuild: marks.size + lacked.size > recorded,
  };
}
