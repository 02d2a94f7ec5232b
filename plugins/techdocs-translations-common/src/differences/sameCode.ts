const anyOf = (...patterns: RegExp[]) =>
  patterns.map(({ source }) => source).join('|');

const STRING = anyOf(
  /"(?:\\.|[^"\\\n])*"/,
  // After a letter it is an apostrophe.
  /(?<!\w)'(?:\\.|[^'\\\n])*'/,
  /`[^`]*`/,
);
const BLOCK_COMMENT = anyOf(
  /"""[^]*?"""/,
  /'''[^]*?'''/,
  /\{?\/\*[^]*?\*\/\}?/,
  /<!--[^]*?-->/,
);
const LINE_COMMENT_SIGN = anyOf(
  /\/\//,
  // A # before a word is a shebang, a colour or an id, unless a sentence follows.
  /#(?![!\w])|#(?=\p{L}+[ !]|\S+ \p{L}+ )|#(?=[^\0-~])/u,
  /-- (?!-)/,
  /;+ /,
  // Something is left out here.
  /(?:\.{3}|…)(?=[ \t]*(?:\n|$|\/\/|#))/,
);
const AT_START_OF_A_WORD = /(?<![^\s;,{(])/.source;
const COMMENT = `${BLOCK_COMMENT}|${AT_START_OF_A_WORD}(?:${LINE_COMMENT_SIGN}).*`;
// A closing tag follows, which it does not after `List<String>`.
const MARKUP_TEXT =
  /(?<=<[a-zA-Z/][^<>]*>)[^<>]+(?=<[a-zA-Z/])(?=[^]{0,2000}<\/)/;
// As in `login <your name>`. A tag has attributes, or its closing tag follows.
const PLACEHOLDER =
  /(?<![\w<])<\p{L}[\p{L}\p{M}\p{N}\s'’_-]*>(?![^]{0,2000}<\/)|(?<!\$)\{\p{L}+(?:-\p{L}+)+\}/u;
const PIECE = new RegExp(
  `(${COMMENT})|(${STRING})|(${PLACEHOLDER.source})|(${MARKUP_TEXT.source})|[\\p{L}\\p{M}\\p{N}_]+|\\S`,
  'gu',
);

// Stands for a sentence, which a translator may word as they like.
const PROSE = '';

const NOT_ASCII = /[^\0-~]/;
export const NOT_ASCII_LETTER = /(?![\0-~])\p{L}/u;
const CAPITALIZED = /^\p{Lu}\p{Ll}/u;
export const MADE_UP = /^(?:my|your)[A-Z._-]/;
const TWO_WORDS = /\p{L}{2} (?:\p{L}{2}|\d)/u;
// A query or a command has words too.
const COMMAND =
  /^(?:SELECT|INSERT|UPDATE|DELETE|CREATE|DROP|ALTER|GRANT) | --?[a-z]| (?:&&|\|\|?|[=!<>]=) /;
const TEMPLATE_EXPRESSION = /(?<=\{)[^{}]+(?=\})/g;
// Formatters add and drop these.
const OPTIONAL = [';', ','];

/** A string keeps its opening quotation mark, which tells it from code. */
function readString(quoted: string): string {
  const inside = quoted.slice(1, -1);
  const isSentence = [
    NOT_ASCII,
    CAPITALIZED,
    TWO_WORDS,
    PLACEHOLDER,
    MADE_UP,
  ].some(sign => sign.test(inside));
  return isSentence && !COMMAND.test(inside) ? PROSE : `"${inside}`;
}

function readPiece(match: RegExpMatchArray): string[] {
  const [piece, comment, quoted, placeholder, text] = match;
  if (comment || !piece.trim() || OPTIONAL.includes(piece)) return [];
  if (placeholder) return [PROSE];
  // Text between tags is prose, but for what a template fills in.
  if (text) return (text.match(TEMPLATE_EXPRESSION) ?? []).flatMap(piecesOf);
  return [quoted ? readString(quoted) : piece];
}

function piecesOf(code: string): string[] {
  return [...code.matchAll(PIECE)].flatMap(readPiece);
}

/** A line with more than comments. */
interface Line {
  pieces: string[];
  indent: number;
  range: [start: number, end: number];
}

function linesOf(code: string): Line[] {
  const lines: Line[] = [];
  for (const match of code.matchAll(PIECE)) {
    const pieces = readPiece(match);
    if (pieces.length === 0) continue;
    const start = match.index!;
    const end = start + match[0].length;
    const lineStart = code.lastIndexOf('\n', start) + 1;
    const last = lines[lines.length - 1];
    if (last && last.range[1] >= lineStart) {
      last.pieces.push(...pieces);
      last.range[1] = end;
    } else
      lines.push({ pieces, indent: start - lineStart, range: [start, end] });
  }
  return lines;
}

/** How deep each line is, whatever the width of a step. */
function depthsOf(lines: readonly Line[]): number[] {
  const open: number[] = [];
  return lines.map(({ indent }) => {
    while (open[open.length - 1] >= indent) open.pop();
    return open.push(indent);
  });
}

/** In YAML and Python, where a colon opens a block, the indentation is the structure. */
function isNestedAlike(a: readonly Line[], b: readonly Line[]): boolean {
  const opensBlock = ({ pieces }: Line) => pieces[pieces.length - 1] === ':';
  const hasBrackets = ({ pieces }: Line) =>
    /^[{([]$/.test(pieces[pieces.length - 1]);
  if (a.length !== b.length || !a.some(opensBlock) || a.some(hasBrackets))
    return true;
  return String(depthsOf(a)) === String(depthsOf(b));
}

const isText = (piece: string) => piece === PROSE || piece.startsWith('"');

function agree(a: string, b: string): boolean {
  const isReworded = [a, b].includes(PROSE) && isText(a) && isText(b);
  return a === b || isReworded;
}

/** A block of code, as it is compared. */
export interface Code {
  lines: Line[];
  pieces: string[];
}

export function readCode(text: string): Code {
  const lines = linesOf(text);
  return { lines, pieces: lines.flatMap(({ pieces }) => pieces) };
}

/** Whether two code blocks are the same, but for their comments, their layout, their placeholders and the sentences in them. */
export function isSameCode(
  original: Code,
  translation: Code,
  isTranslatedName: (name: string) => boolean = () => false,
): boolean {
  const [a, b] = [original.pieces, translation.pieces];
  return (
    a.length === b.length &&
    a.every((piece, i) => agree(piece, b[i]) || isTranslatedName(b[i])) &&
    isNestedAlike(original.lines, translation.lines)
  );
}

/** New words of another script, outside comments and strings, make a block text or a drawing, and no code. */
export function isTranslatedText(original: Code, translation: Code): boolean {
  return translation.pieces.some(
    piece =>
      NOT_ASCII_LETTER.test(piece) &&
      !isText(piece) &&
      !original.pieces.includes(piece),
  );
}

/** Where the lines of a block are that some others lack. */
export function findOwnLines(
  code: Code,
  others: readonly Code[],
): Line['range'][] {
  const keyOf = ({ pieces }: Line) => pieces.join(' ');
  const shared = new Set(others.flatMap(({ lines }) => lines.map(keyOf)));
  return code.lines
    .filter(line => !shared.has(keyOf(line)))
    .map(({ range }) => range);
}
