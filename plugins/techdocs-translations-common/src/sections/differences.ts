import { Partners } from './align';
import { interleave } from './interleave';
import { Block } from './readBlock';
import { Section } from './readSections';
import { isSameCode } from './sameCode';

/** Sections go by their headings' ids. */
export interface Difference {
  kind:
    | 'missing-section'
    | 'extra-section'
    | 'different-code'
    | 'missing-admonition'
    | 'missing-image';
  original?: string;
  translation?: string;
}

const codeOf = ({ blocks }: Section) => blocks.flatMap(({ code }) => code);

const COUNTED: [Difference['kind'], (block: Block) => number][] = [
  ['missing-admonition', block => block.admonitions],
  ['missing-image', block => block.images.length],
];

/** What differs in structure between an original and its translation, whose sections are aligned. */
export function findDifferences(
  original: readonly Section[],
  translation: readonly Section[],
  partners: Partners,
): Difference[] {
  // A section may have been split, so what it lacks is looked for in the extra sections after it.
  const rows = interleave(original, translation, partners);
  return rows.flatMap(([a, b], position): Difference[] => {
    if (!b)
      return a!.heading ? [{ kind: 'missing-section', original: a!.id }] : [];
    if (!a)
      return b.heading ? [{ kind: 'extra-section', translation: b.id }] : [];
    const blocks = [...b.blocks];
    for (let next = position + 1; rows[next] && !rows[next][0]; next++)
      blocks.push(...rows[next][1]!.blocks);

    const translatedCode = codeOf({ ...b, blocks });
    const isKept = (code: string) =>
      translatedCode.some(other => isSameCode(code, other));
    const total = (list: Block[], count: (block: Block) => number) =>
      list.reduce((sum, block) => sum + count(block), 0);
    const kinds = COUNTED.filter(
      ([, count]) => total(blocks, count) < total(a.blocks, count),
    ).map(([kind]) => kind);
    if (!codeOf(a).every(isKept)) kinds.unshift('different-code');
    return kinds.map(kind => ({ kind, original: a.id, translation: b.id }));
  });
}
