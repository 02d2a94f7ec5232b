import { readsAlike } from '../machine/languages';
import { Partners } from '../sections/align';
import { blocksIn, Tree } from '../sections/blocks';
import { interleave } from '../sections/interleave';
import { Block, lengthOf } from '../sections/readBlock';
import { Section } from '../sections/readSections';
import { finish, Steps } from '../steps';
import { compareCode } from './code';
import { isCopiedPage, isCopiedSection, Prose } from './copies';
import { Facts, Lack, NO_LACK, readFacts } from './facts';
import { compareImages } from './images';
import { compareInlineCode } from './inlineCode';
import { compareLinks, LinkNamer } from './links';
import { compareNumbers } from './numbers';
import { createNameCheck, NameCheck } from './ownWords';
import { compareParagraphs } from './paragraphs';
import { compareCounts, compareGravity, compareLacking } from './shape';

export type DifferenceKind =
  | 'copy'
  | 'untranslated-section'
  | 'missing-section'
  | 'extra-section'
  | 'different-code'
  | 'extra-code'
  | 'different-inline-code'
  | 'different-number'
  | 'different-link'
  | 'missing-paragraph'
  | 'different-list'
  | 'different-table'
  | 'different-tabs'
  | 'different-admonition'
  | 'missing-admonition'
  | 'different-image'
  | 'missing-image';

/** It is about a section of either side or of both, or as a `copy` about the whole page. */
export interface Difference<N = unknown> extends Lack<N> {
  kind: DifferenceKind;
  original?: Section<N>;
  translation?: Section<N>;
}

export interface ComparedPage<N> {
  sections: readonly Section<N>[];
  language: string;
  nameOf: LinkNamer;
  /** On a translation: its stamp covers facts and matches today's original, so only a copy is reported. */
  isVouched?: boolean;
}

type Side<N> = Facts<N> &
  Omit<ComparedPage<N>, 'sections'> & { blocks: Block<N>[] };
type Row<N> = [Section<N> | undefined, Section<N> | undefined];

function compareFacts<N>(
  a: Side<N>,
  b: Side<N>,
  tree: Tree<N>,
  isTranslatedName: NameCheck,
  stretch: number,
) {
  const code = compareCode(a, b, isTranslatedName);
  const columns = compareCounts(a.columns, b.columns, tree);
  const hasSameRows = a.rows.length === b.rows.length;
  const lacks: [DifferenceKind, Lack<N>][] = [
    [code.isLacking ? 'different-code' : 'extra-code', code.lack],
    ['different-inline-code', compareInlineCode(a, b, isTranslatedName)],
    ['different-number', compareNumbers(a, b)],
    ['different-link', compareLinks(a, b)],
    ['missing-paragraph', compareParagraphs(a.blocks, b.blocks, stretch)],
    ['different-list', compareCounts(a.items, b.items, tree)],
    [
      'different-table',
      hasSameRows ? columns : compareCounts(a.rows, b.rows, tree),
    ],
    ['different-tabs', compareCounts(a.tabs, b.tabs, tree)],
    ['different-admonition', compareGravity(a, b)],
    ['missing-admonition', compareLacking(a.admonitions, b.admonitions, tree)],
    ['different-image', compareImages(a, b, [a.language, b.language])],
    ['missing-image', compareLacking(a.images, b.images, tree)],
  ];
  return lacks.filter(
    ([, { inOriginal, inTranslation }]) =>
      inOriginal.length + inTranslation.length > 0,
  );
}

/** A lone section in the very place of another is more likely its translation than a gap and an extra. */
function pairStandIns<N>(rows: Row<N>[]): Row<N>[] {
  const isPaired = (row?: Row<N>) => !row || row.every(Boolean);
  const standsIn = (at: number) => {
    const [extra, missing] = [rows[at], rows[at + 1]];
    return (
      isPaired(rows[at - 1]) &&
      isPaired(rows[at + 2]) &&
      extra &&
      !extra[0] &&
      missing &&
      !missing[1] &&
      extra[1]!.level === missing[0]!.level
    );
  };
  return rows.flatMap((row, at): Row<N>[] => {
    if (standsIn(at)) return [[rows[at + 1][0], row[1]]];
    return standsIn(at - 1) ? [] : [row];
  });
}

/** The sections of one side that follow a row, and have no partner. */
function loneAfter<N>(rows: Row<N>[], position: number, side: 0 | 1) {
  const rest = rows.slice(position + 1);
  const end = rest.findIndex(row => row.every(Boolean));
  return rest
    .slice(0, end < 0 ? undefined : end)
    .flatMap(row => row[side] ?? []);
}

/** The length of the paired sections in the translation, as a share of that in the original. */
function measureStretch(rows: Row<unknown>[]): number {
  const pairs = rows.filter(row => row.every(Boolean));
  const [original, translation] = [0, 1].map(side =>
    lengthOf(blocksIn(pairs.map(row => row[side]!))),
  );
  return translation / original;
}

const isUntranslated = ({ kind }: Difference) =>
  kind === 'untranslated-section';

const textOf = (sections: readonly Section[]) =>
  blocksIn(sections)
    .map(({ text }) => text)
    .join('\n');

export function* findDifferencesInSteps<N>(
  original: ComparedPage<N>,
  translation: ComparedPage<N>,
  partners: Partners,
  tree: Tree<N>,
): Steps<Difference<N>[]> {
  const rows = pairStandIns(
    interleave(original.sections, translation.sections, partners),
  );
  const read = (page: ComparedPage<N>, ...sections: Section<N>[]): Side<N> => {
    const blocks = blocksIn(sections);
    return { ...page, ...readFacts(blocks, tree), blocks };
  };
  const translated = new Map<Section<N>, Side<N>>();
  for (const section of translation.sections) {
    yield;
    translated.set(section, read(translation, section));
  }
  const isTranslatedName = createNameCheck(
    original.sections,
    [...translated.values()].map(({ prose }) => prose),
  );
  const stretch = measureStretch(rows);
  const compare = (a: Side<N>, b: Side<N>) =>
    compareFacts(a, b, tree, isTranslatedName, stretch);
  // Most of a page is rightly the same in `en-GB` as in `en`.
  const tellsCopies = !readsAlike(original.language, translation.language);
  const paired: Prose[] = [];
  let hasExempt = false;

  function compareRow([a, b]: Row<N>, position: number): Difference<N>[] {
    const at = { ...NO_LACK, original: a, translation: b };
    if (!b) return a!.heading ? [{ ...at, kind: 'missing-section' }] : [];
    const theirs = translated.get(b)!;
    hasExempt ||= theirs.isExempt;
    if (theirs.isExempt) return [];
    if (!a) return b.heading ? [{ ...at, kind: 'extra-section' }] : [];

    const ours = read(original, a);
    let lacks = compare(ours, theirs);
    // A section may have been split, or joined with the next.
    for (const side of [0, 1] as const) {
      const lone = lacks.length > 0 ? loneAfter(rows, position, side) : [];
      if (lone.length === 0) continue;
      const whenJoined = side
        ? compare(ours, read(translation, b, ...lone))
        : compare(read(original, a, ...lone), theirs);
      lacks = lacks.filter(([kind]) => new Map(whenJoined).has(kind));
    }

    const prose: Prose = [ours.prose, theirs.prose];
    paired.push(prose);
    if (tellsCopies && isCopiedSection(prose))
      lacks.unshift(['untranslated-section', NO_LACK]);
    return lacks.map(([kind, lack]) => ({ ...at, ...lack, kind }));
  }

  const differences: Difference<N>[] = [];
  for (const [position, row] of rows.entries()) {
    yield;
    const found = compareRow(row, position);
    differences.push(
      ...(translation.isVouched ? found.filter(isUntranslated) : found),
    );
  }
  const [a, b] = [original, translation].map(page => textOf(page.sections));
  const isSameText = a === b && /\p{L}/u.test(a);
  if (!tellsCopies || hasExempt || !(isSameText || isCopiedPage(paired)))
    return differences;
  return [
    { ...NO_LACK, kind: 'copy' },
    ...differences.filter(each => !isUntranslated(each)),
  ];
}

/**
 * The differences of fact between an original and its translation, whose
 * sections are aligned, and what is still the original's text. Finding none
 * does not make a translation current: its wording is not judged.
 */
export function findDifferences<N>(
  ...pages: Parameters<typeof findDifferencesInSteps<N>>
): Difference<N>[] {
  return finish(findDifferencesInSteps(...pages));
}
