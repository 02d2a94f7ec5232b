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
  /#(?![!\w])|#(?=\p{L}+ )|#(?=[^\0-~])/u,
  /-- (?!-)/,
  /;+ /,
);
const AT_START_OF_A_WORD = /(?<![^\s;,{(])/.source;
const COMMENT = `${BLOCK_COMMENT}|${AT_START_OF_A_WORD}(?:${LINE_COMMENT_SIGN}).*`;
const MARKUP_TEXT = /(?<=<[a-zA-Z/][^<>]*>)[^<>]+(?=<[a-zA-Z/])/;
const PIECE = new RegExp(
  `(${COMMENT})|(${STRING})|(${MARKUP_TEXT.source})|[\\p{L}\\p{M}\\p{N}_]+|\\S`,
  'gu',
);

// Stands for a sentence, which a translator may word as they like.
const PROSE = '';

const NOT_ASCII = /[^\0-~]/;
const CAPITALIZED = /^\p{Lu}\p{Ll}/u;
const TWO_WORDS = /\p{L}{2} \p{L}{2}/u;
const TEMPLATE_EXPRESSION = /(?<=\{)[^{}]+(?=\})/g;
// Formatters add and drop these.
const OPTIONAL = [';', ','];

/** A string keeps its opening quotation mark, which tells it from code. */
function readString(quoted: string): string {
  const inside = quoted.slice(1, -1);
  const isSentence = [NOT_ASCII, CAPITALIZED, TWO_WORDS].some(sign =>
    sign.test(inside),
  );
  return isSentence ? PROSE : `"${inside}`;
}

function readPiece([piece, comment, quoted, text]: RegExpMatchArray): string[] {
  if (comment || !piece.trim() || OPTIONAL.includes(piece)) return [];
  // Text between tags is prose, but for what a template fills in.
  if (text) return (text.match(TEMPLATE_EXPRESSION) ?? []).flatMap(piecesOf);
  return [quoted ? readString(quoted) : piece];
}

function piecesOf(code: string): string[] {
  return [...code.matchAll(PIECE)].flatMap(readPiece);
}

const isText = (piece: string) => piece === PROSE || piece.startsWith('"');

function agree(a: string, b: string): boolean {
  const isReworded = [a, b].includes(PROSE) && isText(a) && isText(b);
  return a === b || isReworded;
}

/** Whether two code blocks are the same, but for their comments, their layout and the sentences in them. */
export function isSameCode(original: string, translation: string): boolean {
  if (original === translation) return true;
  const [a, b] = [original, translation].map(piecesOf);
  // Words of another script outside comments and strings make it text or a diagram, and no code.
  const own = new Set(a);
  const isTranslatedWord = (piece: string) =>
    !own.has(piece) && !isText(piece) && NOT_ASCII.test(piece);
  if (b.some(isTranslatedWord)) return true;
  return a.length === b.length && a.every((piece, i) => agree(piece, b[i]));
}
