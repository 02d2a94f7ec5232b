import { Clue, readClues } from './extents';
import { elementsOf, hasWords, Inline, Piece } from './pieces';
import {
  allPartsOf,
  isKept,
  isSpan,
  Part,
  Span,
  tokenize,
  toParts,
  write,
} from './placeholders';
import { restoreSpans } from './restoreSpans';

// Without these, struck-out words would read as if they still held.
const CHANGES_MEANING = ['del', 's'];

const bracket = (words: string, { name }: Span) => `[${name} ${words}]`;

/** Takes off the elements that hold the whole passage, whose extent is in no doubt. The outermost comes first. */
function unwrap(parts: Part[]): { wrappers: Inline[]; parts: Part[] } {
  const [only, ...rest] = parts.filter(
    part => typeof part !== 'string' || part.trim(),
  );
  if (!only || rest.length > 0 || !isSpan(only)) return { wrappers: [], parts };
  const inner = unwrap(only.parts);
  return { ...inner, wrappers: [only.element, ...inner.wrappers] };
}

/**
 * What an engine of plain text is sent for a passage. The first text is its
 * whole sentences, unmarked, and only the answer to that is shown. Where it has
 * links or emphasis, the second is the same with those in brackets, which tells
 * what has become of their words.
 */
export function toPlainTexts(passage: readonly Piece[]): string[] {
  const { parts } = unwrap(toParts(passage));
  const marked = parts.some(isSpan) ? [write(parts, bracket)] : [];
  return [write(parts), ...marked].map(text => text.trim());
}

/** Reads the answers to `toPlainTexts`. Undefined if they have lost or made up a placeholder, or would mislead. */
export function readPlainTexts(
  [answer, markedAnswer = '']: readonly string[],
  passage: readonly Piece[],
): Piece[] | undefined {
  const { wrappers, parts } = unwrap(toParts(passage));
  const all = allPartsOf(parts);
  const kept = new Map(all.filter(isKept).map(each => [each.name, each.piece]));
  const tokens = tokenize(answer);
  const names = tokens.filter(({ isName }) => isName).map(({ text }) => text);
  if (String(names.sort()) !== String([...kept.keys()].sort()))
    return undefined;

  const spans = all.filter(isSpan);
  const clues = readClues(
    tokenize(markedAnswer),
    new Set(spans.map(({ name }) => name)),
  );
  const marked = write(parts, bracket);
  function cluesTo(span: Span): Clue[] {
    // Names of products and the like come back as they went.
    const untranslated = {
      tokens: tokenize(write(span.parts)),
      position: marked.indexOf(`[${span.name} `) / marked.length,
    };
    return [clues.get(span.name) ?? [], untranslated].flat();
  }
  const pieces = restoreSpans(
    { tokens, kept, cluesTo },
    { start: 0, end: tokens.length },
    parts.filter(isSpan),
  );

  const restored = new Set(elementsOf(pieces).map(({ id }) => id));
  const misleads = spans.some(
    ({ element }) =>
      CHANGES_MEANING.includes(element.tag) && !restored.has(element.id),
  );
  if (misleads || !hasWords(pieces)) return undefined;
  return wrappers.reduceRight<Piece[]>(
    (children, wrapper) => [{ ...wrapper, children }],
    pieces,
  );
}
