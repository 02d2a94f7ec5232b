import { Fault } from 'backstage-plugin-techdocs-translations-common';
import { Severity } from '../findings';

export type Path = readonly (string | number)[];

/** Where a value stands in its text. */
export interface Span {
  /** The start of its key; of the value itself where it has none. */
  keyStart: number;
  start: number;
  end: number;
}

export interface SyntaxFault extends Fault {
  severity: Severity;
  offset: number;
}

/** A text, parsed as JSON or as YAML. */
export interface Syntax {
  /** Undefined where there is an error among the faults, or no content. */
  value: unknown;
  faults: SyntaxFault[];
  /** Undefined for a value that is not written out at that path. */
  spanOf(path: Path): Span | undefined;
}

export const TOO_DEEP: Fault = {
  message: 'Lists and maps are nested too deeply to read.',
  remedy: 'A file holds one sitefile or a list of them.',
};

/** Counts lines from 1. The text is indexed when first asked. */
export function createLineFinder(text: string): (offset: number) => number {
  let breaks: number[] | undefined;
  return offset => {
    breaks ??= Array.from(text.matchAll(/\r\n?|\n/g), match => match.index);
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (breaks[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) =>
      typeof value === 'object' && value && Object.hasOwn(value, key)
        ? Reflect.get(value, key)
        : undefined,
    root,
  );
}
