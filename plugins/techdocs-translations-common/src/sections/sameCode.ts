const STRING = /"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'|`[^`]*`/;
const COMMENT =
  /"""[^]*?"""|'''[^]*?'''|\{?\/\*[^]*?\*\/\}?|<!--[^]*?-->|(?<![^\s;,{(])(?:\/\/|#(?![!\w])|#(?=\p{L}+ )|#(?=[^\0-~])|-- (?!-)|;+ ).*/u;
const MARKUP_TEXT = /(?<=<[a-zA-Z/][^<>]*>)[^<>]+(?=<[a-zA-Z/])/;
const PIECE = new RegExp(
  `(${COMMENT.source})|(${STRING.source})|(${MARKUP_TEXT.source})|[\\p{L}\\p{M}\\p{N}_]+|\\S`,
  'gu',
);

// Stands for a sentence, which a translator may word as they like.
const PROSE = '';

function piecesOf(code: string): string[] {
  const pieces = [...code.matchAll(PIECE)].flatMap(
    ([piece, comment, quoted, text]) => {
      if (comment || !piece.trim()) return [];
      // Text between tags is prose, but for what a template fills in.
      if (text)
        return /[{}]/.test(text)
          ? (text.match(/(?<=\{)[^{}]+(?=\})/g) ?? []).flatMap(piecesOf)
          : [];
      if (!quoted) return [piece];
      const inside = quoted.slice(1, -1);
      return [
        /[^\0-~]|^\p{Lu}\p{Ll}|\p{L}{2} \p{L}{2}/u.test(inside)
          ? PROSE
          : `"${inside}`,
      ];
    },
  );
  // Formatters add and drop these.
  return pieces.filter(piece => piece !== ';' && piece !== ',');
}

/** Whether two code blocks are the same, but for their comments, their layout and the sentences in them. */
export function isSameCode(original: string, translation: string): boolean {
  if (original === translation) return true;
  const [a, b] = [original, translation].map(piecesOf);
  // Words of another script outside comments and strings make it text or a diagram, and no code.
  const own = new Set(a);
  if (b.some(piece => !own.has(piece) && /^[^"]*[^\0-~]/.test(piece)))
    return true;
  const isText = (piece: string) => piece === PROSE || piece.startsWith('"');
  const agree = (x: string, y: string) =>
    x === y || ([x, y].includes(PROSE) && isText(x) && isText(y));
  return a.length === b.length && a.every((piece, i) => agree(piece, b[i]));
}
