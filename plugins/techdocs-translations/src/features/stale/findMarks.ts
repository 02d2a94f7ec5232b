import {
  alignSections,
  placeOfUnpaired,
  Section,
  SectionChange,
} from 'backstage-plugin-techdocs-translations-common';

export interface Mark {
  kind: SectionChange['kind'];
  /** The section to mark. For a missing one, the section that it would stand before, if any. */
  own?: Section<Node>;
  original?: Section<Node>;
}

/** Finds a build's changes in the two pages. Until the original has arrived, only those that the build has placed. */
export function findMarks(
  changes: readonly SectionChange[],
  own: Section<Node>[],
  original?: Section<Node>[],
): Mark[] {
  const partners = original ? alignSections(original, own) : [];
  const extra = original ? own.filter((_, j) => !partners.includes(j)) : [];
  const unplaced = changes.filter(
    ({ kind, translation }) => kind === 'removed' && translation === undefined,
  );

  return changes.flatMap((change): Mark[] => {
    const { kind } = change;
    const i = original?.findIndex(({ id }) => id === change.original) ?? -1;
    const named = own.find(({ id }) => id === change.translation);
    if (named) return [{ kind, own: named, original: original?.[i] }];
    // Beside sections of the translator's own, a stamp cannot tell which one was removed.
    if (kind === 'removed')
      return extra.length === unplaced.length && unplaced.includes(change)
        ? [{ kind, own: extra[unplaced.indexOf(change)] }]
        : [];
    if (!original || i < 0) return [];

    const partner = own[partners[i] ?? -1];
    if (partner && kind === 'changed')
      return [{ kind, own: partner, original: original[i] }];
    const next = own[placeOfUnpaired(partners, i)];
    return [{ kind: 'missing', own: next, original: original[i] }];
  });
}
