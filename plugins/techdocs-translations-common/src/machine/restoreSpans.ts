import { Clue, Extent, findExtent } from './extents';
import { Piece, textOfPieces } from './pieces';
import { isSpan, Span, textOfTokens, Token } from './placeholders';

/** A translated passage in plain text, and all that is known of its elements. */
export interface Translated {
  tokens: Token[];
  /** By name: what a placeholder stands for. */
  kept: ReadonlyMap<string, Piece>;
  /** The best comes first, and there is always one. */
  cluesTo(span: Span): Clue[];
}

interface Placed extends Extent {
  pieces: Piece[];
}

const SENTENCE_END = /^(?:[.!?।؟] |[。！？])/;

function without(free: Extent[], taken: Extent): Extent[] {
  return free.flatMap(({ start, end }) =>
    start <= taken.start && taken.end <= end
      ? [
          { start, end: taken.start },
          { start: taken.end, end },
        ]
      : [{ start, end }],
  );
}

/** A link whose words were not found stands in parentheses after its sentence. */
function placeBeside(
  { tokens, cluesTo }: Translated,
  free: Extent[],
  link: Span,
): Placed {
  const [clue] = cluesTo(link);
  const words = textOfTokens(clue.tokens.filter(({ isName }) => !isName));
  const label = /\p{L}/u.test(words) ? words : textOfPieces([link.element]);
  const follows = (at: number) =>
    at > clue.position * tokens.length &&
    SENTENCE_END.test(textOfTokens(tokens.slice(at - 1, at + 1))) &&
    free.some(({ start, end }) => start <= at && at <= end);
  const at = [...tokens.keys()].find(follows) ?? free[free.length - 1].end;
  const element = { ...link.element, children: [label.trim()] };
  return { start: at, end: at, pieces: [' (', element, ')'] };
}

/** Puts each span around its translated words, within an extent. Emphasis whose words are not found is left out. */
export function restoreSpans(
  translated: Translated,
  within: Extent,
  spans: readonly Span[],
): Piece[] {
  const { tokens, kept, cluesTo } = translated;
  const placed: Placed[] = [];
  const lostLinks: Span[] = [];
  let free = [within];

  function place(span: Span): void {
    const inner = span.parts.filter(isSpan);
    for (const clue of cluesTo(span)) {
      const extent = findExtent(tokens, free, clue);
      if (!extent) continue;
      const children = restoreSpans(translated, extent, inner);
      placed.push({ ...extent, pieces: [{ ...span.element, children }] });
      free = without(free, extent);
      return;
    }
    if (span.element.tag === 'a') lostLinks.push(span);
    inner.forEach(place);
  }
  spans.forEach(place);
  placed.push(...lostLinks.map(link => placeBeside(translated, free, link)));
  placed.sort((a, b) => a.start - b.start || a.end - b.end);

  const between = (start: number, end: number) =>
    tokens
      .slice(start, end)
      .map(({ text, isName }) => (isName ? kept.get(text)! : text));
  const pieces: Piece[] = [];
  let at = within.start;
  for (const { start, end, pieces: own } of placed) {
    pieces.push(...between(at, start), ...own);
    at = end;
  }
  return joinRuns([...pieces, ...between(at, within.end)]);
}

function joinRuns(pieces: Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    const last = joined[joined.length - 1];
    if (typeof piece === 'string' && typeof last === 'string')
      joined[joined.length - 1] = last + piece;
    else joined.push(piece);
  }
  return joined;
}
