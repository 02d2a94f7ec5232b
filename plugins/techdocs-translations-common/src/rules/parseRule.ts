import { Fault, isFault, quote } from '../problems';
import { Filter, parseFilter, Transform } from './filters';
import { parsePattern, Pattern } from './parsePattern';

/** A rule, read in one direction. */
export interface Mapping {
  from: Pattern;
  to: Pattern;
  transforms: readonly Transform[];
}

export type Direction = 'toTranslation' | 'toOriginal';

export interface Rule extends Record<Direction, Mapping> {
  text: string;
}

const RULE = /^([^<>|]*)([<>])([^<>|]*)(?:\|(.*))?$/s;

export function parseRule(text: string): Rule | Fault {
  const parts = RULE.exec(text);
  if (!parts) {
    return /^[^|]*[<>]/.test(text)
      ? {
          message: `${quote(text)} has more than one arrow.`,
          remedy: 'Keep one; write a literal < or > as %3C or %3E.',
        }
      : {
          message: `${quote(text)} has no arrow.`,
          remedy: 'Write original > translated, as in "*/ > *.html".',
        };
  }
  const [, left, arrow, right, filterTexts] = parts;
  if (/\s[-=]+$/.test(left) || /^[-=]+\s/.test(right)) {
    return {
      message: `${quote(text)} has a - or = in its arrow.`,
      remedy: `Write the arrow as ${arrow} alone.`,
    };
  }

  const original = parsePattern(left.trim());
  if (isFault(original)) return original;
  const translated = parsePattern(right.trim());
  if (isFault(translated)) return translated;
  if (original.wildcards !== translated.wildcards) {
    return {
      message: `${quote(text)} has unequal wildcards: ${original.wildcards} on the left and ${translated.wildcards} on the right.`,
      remedy: 'Give both sides the same number of *.',
    };
  }

  const filters: Filter[] = [];
  for (const filterText of filterTexts?.split('|') ?? []) {
    const filter = parseFilter(filterText.trim());
    if (isFault(filter)) return filter;
    filters.push(filter);
  }
  const written = filters.map(filter => filter.apply);
  const undone = filters.map(filter => filter.undo).reverse();
  const [there, back] = arrow === '>' ? [written, undone] : [undone, written];

  return {
    text,
    toTranslation: { from: original, to: translated, transforms: there },
    toOriginal: { from: translated, to: original, transforms: back },
  };
}
