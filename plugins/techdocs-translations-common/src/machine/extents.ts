import { textOfTokens, Token } from './placeholders';

/** From one token up to, and not including, another. */
export interface Extent {
  start: number;
  end: number;
}

/** What a span's words have become, and about where, as a share of the passage. */
export interface Clue {
  tokens: Token[];
  position: number;
}

const LEAST_LIKENESS = 0.6;
// An engine moves words within their sentence, and no further.
const REACH_IN_TOKENS = 100;

/** Reads an answer whose spans were sent as `[X1 words]`. An engine may move the name within its brackets. */
export function readClues(
  tokens: readonly Token[],
  spanNames: ReadonlySet<string>,
): Map<string, Clue> {
  const clues = new Map<string, Clue>();
  const open: { start: number; name?: string; tokens: Token[] }[] = [];
  tokens.forEach((token, at) => {
    if (token.text === '[') {
      open.push({ start: at, tokens: [] });
    } else if (token.text === ']') {
      const closed = open.pop();
      if (closed?.name)
        clues.set(closed.name, {
          tokens: closed.tokens,
          position: (closed.start + at) / 2 / tokens.length,
        });
    } else if (!spanNames.has(token.text)) {
      // German joins the name to its words with a hyphen.
      if (token.text === '-' && spanNames.has(tokens[at - 1]?.text)) return;
      open.forEach(bracket => bracket.tokens.push(token));
    } else if (open.length > 0) {
      open[open.length - 1].name ??= token.text;
    }
  });
  return clues;
}

/** A pair that comes again is numbered, so that it counts again. */
function pairsOf(text: string): Set<string> {
  const letters = [...` ${text.trim().replace(/ +/g, ' ').toLowerCase()} `];
  const counts = new Map<string, number>();
  const pairs = letters.slice(1).map((letter, i) => {
    const pair = letters[i] + letter;
    counts.set(pair, (counts.get(pair) ?? 0) + 1);
    return pair + counts.get(pair);
  });
  return new Set(pairs);
}

/** The share of their pairs of letters that two texts have in common. */
function likeness(a: Set<string>, b: Set<string>): number {
  const shared = [...a].filter(pair => b.has(pair)).length;
  return (2 * shared) / (a.size + b.size);
}

/**
 * The run of tokens, inside one of the free extents, that is most like a clue's
 * words. Of equally good ones, it is the nearest to where they are expected.
 */
export function findExtent(
  tokens: readonly Token[],
  free: readonly Extent[],
  clue: Clue,
): Extent | undefined {
  const words = textOfTokens(clue.tokens).trim();
  const wanted = pairsOf(words);
  const expectedAt = clue.position * tokens.length;
  const reach = REACH_IN_TOKENS + clue.tokens.length;
  const isSpace = (at: number) => !tokens[at].text.trim();

  const found: (Extent & { score: number; distance: number })[] = [];
  for (const room of free) {
    for (let start = room.start; start < room.end; start++) {
      if (isSpace(start) || Math.abs(start - expectedAt) > reach) continue;
      let text = '';
      for (let end = start + 1; end <= room.end; end++) {
        text += tokens[end - 1].text;
        if (text.length * LEAST_LIKENESS > words.length + 1) break;
        if (isSpace(end - 1) || text.length < words.length / 2) continue;
        const score = likeness(wanted, pairsOf(text));
        const distance = Math.abs((start + end) / 2 - expectedAt);
        if (score >= LEAST_LIKENESS)
          found.push({ start, end, score, distance });
      }
    }
  }
  return found.sort((a, b) => b.score - a.score || a.distance - b.distance)[0];
}
