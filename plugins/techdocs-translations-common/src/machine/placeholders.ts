import { hasWords, Inline, Piece } from './pieces';

/** What an engine is given a made-up name for, and which comes back unchanged. */
export interface Kept {
  name: string;
  piece: Piece;
}

/** An element whose words are translated with the sentence, such as a link or emphasis. */
export interface Span {
  name: string;
  element: Inline;
  parts: Part[];
}

export type Part = string | Kept | Span;

/** A word, a placeholder, or a single other character. */
export interface Token {
  text: string;
  isName?: boolean;
}

// Engines change a name's case, put a space into it, or write its X in Cyrillic.
const NAME = /(?<![a-z])[xх] ?\d+/iu;
// Tags and entities, which engines and their servers strip or decode, and addresses.
const FRAGILE =
  /<\/?\p{L}[^<>]*>|(?<!\w)(?:\w*&#?\w+;?)+|(?<![a-z])[a-z]+:\/\/[!-~]*[\w/]/iu;
const TO_KEEP = new RegExp(`(${FRAGILE.source}|${NAME.source})`, 'iu');
const UNSPACED_LETTER =
  /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const TOKEN = new RegExp(
  `(?:(?!${UNSPACED_LETTER.source})[\\p{L}\\p{M}\\p{N}])+|.\\p{M}*`,
  'gsu',
);

export const isSpan = (part: Part): part is Span =>
  typeof part !== 'string' && 'parts' in part;

export const isKept = (part: Part): part is Kept =>
  typeof part !== 'string' && 'piece' in part;

/** Names a passage's elements, and those bits of its text that would not survive an engine. */
export function toParts(passage: readonly Piece[]): Part[] {
  let count = 0;
  const nextName = () => `X${++count}`;

  function read(piece: Piece): Part[] {
    if (typeof piece === 'string')
      return piece
        .split(TO_KEEP)
        .map((text, i) => (i % 2 ? { name: nextName(), piece: text } : text));
    const name = nextName();
    return piece.children && hasWords(piece.children)
      ? [{ name, element: piece, parts: piece.children.flatMap(read) }]
      : [{ name, piece }];
  }
  return passage.flatMap(read);
}

export function allPartsOf(parts: readonly Part[]): Part[] {
  return parts.flatMap(part =>
    isSpan(part) ? [part, ...allPartsOf(part.parts)] : [part],
  );
}

/** Keeps a name apart from its neighbours, except for an ending such as a plural's. */
function append(before: string, after: string): string {
  const runsIntoName = /[\p{L}\p{N}]$/u.test(before) && /^X\d/.test(after);
  const runsOnFromName = /X\d+$/.test(before) && /^[\p{Lo}\p{N}]/u.test(after);
  return runsIntoName || runsOnFromName ? `${before} ${after}` : before + after;
}

/** One line of plain text. `mark` may dress the words of each span. */
export function write(
  parts: readonly Part[],
  mark: (words: string, span: Span) => string = words => words,
): string {
  const writePart = (part: Part) => {
    if (typeof part === 'string') return part.replace(/[\s\u0085]+/g, ' ');
    return isSpan(part) ? mark(write(part.parts, mark), part) : part.name;
  };
  return parts.map(writePart).reduce(append, '');
}

export function tokenize(answer: string): Token[] {
  return answer
    .trim()
    .split(new RegExp(`(${NAME.source})`, 'iu'))
    .flatMap((text, i): Token[] =>
      i % 2
        ? [{ text: `X${text.slice(1).trim()}`, isName: true }]
        : (text.match(TOKEN) ?? []).map(word => ({ text: word })),
    );
}

export function textOfTokens(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}
