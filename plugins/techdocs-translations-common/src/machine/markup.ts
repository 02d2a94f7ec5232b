import { decodeEntities } from '../htmlEntities';
import { elementsOf, Inline, Piece, textOfPieces } from './pieces';

const OWN_TAG = /<(\/?)(?:a|em|strong|span)\b([^<>]*)>/gi;
const ANY_TAG = /<\/?[a-z][^<>]*>/gi;

function encode(text: string): string {
  return text
    .replace(/&/g, '&amp;')
    .replace(/</g, '&lt;')
    .replace(/>/g, '&gt;');
}

/** What a provider of HTML is sent. Elements carry a number and nothing else, and a made-up name stands in for code. */
export function toMarkup(pieces: readonly Piece[]): string {
  return pieces
    .map(piece => {
      if (typeof piece === 'string') return encode(piece);
      const { id, children } = piece;
      if (!children) return `<span id="${id}" translate="no">X${id}</span>`;
      const tag = /^(?:a|em|strong)$/.test(piece.tag) ? piece.tag : 'span';
      return `<${tag} id="${id}">${toMarkup(children)}</${tag}>`;
    })
    .join('');
}

/** An engine that reorders words may cut an element in two. With only space between them, the halves are one again. */
function reopen(siblings: Piece[], id: number): Piece[] | undefined {
  const last = siblings[siblings.length - 1];
  const gap = typeof last === 'string' && !last.trim() ? 1 : 0;
  const half = siblings[siblings.length - 1 - gap];
  if (typeof half !== 'object' || half.id !== id) return undefined;
  half.children?.push(...siblings.splice(siblings.length - gap));
  return half.children;
}

/**
 * Reads a provider's answer to a passage as text and that passage's own
 * elements. Undefined if it has lost an element, or has made one up.
 */
export function readAnswer(
  answer: string,
  sent: readonly Piece[],
): Piece[] | undefined {
  const known = new Map(elementsOf(sent).map(piece => [piece.id, piece]));
  const placed = new Map<number, Inline>();
  const open: Piece[][] = [[]];
  const source = textOfPieces(sent);
  const parts = answer.trim().split(OWN_TAG);

  for (let i = 0; i < parts.length; i += 3) {
    const [text, slash, attributes] = parts.slice(i, i + 3);
    // A provider may answer with its text unescaped, so the passage's own `<name>` may be there.
    if (text.match(ANY_TAG)?.some(tag => !source.includes(tag)))
      return undefined;
    const siblings = open[open.length - 1];
    if (text) siblings.push(decodeEntities(text));
    if (attributes === undefined) break;
    if (slash) {
      if (open.length === 1) return undefined;
      open.pop();
      continue;
    }

    const own = known.get(
      Number(/\bid\s*=\s*["']?(\d+)/.exec(attributes)?.[1]),
    );
    if (!own) return undefined;
    if (!placed.has(own.id)) {
      const element = { ...own, children: own.children && [] };
      placed.set(own.id, element);
      siblings.push(element);
      open.push(element.children ?? []);
    } else if (own.children) open.push(reopen(siblings, own.id) ?? siblings);
    else return undefined;
  }

  const [pieces] = open;
  const isWhole =
    open.length === 1 &&
    textOfPieces(pieces).trim() !== '' &&
    elementsOf(pieces).filter(({ children }) => children?.length !== 0)
      .length === known.size;
  return isWhole ? pieces : undefined;
}

/** Cuts markup or plain text in two at the end of a sentence outside its elements, as near to the middle as there is one. */
export function splitMarkup(markup: string): [string, string] | undefined {
  const distance = (at: number) => Math.abs(at - markup.length / 2);
  let depth = 0;
  let best = 0;
  for (const { 0: found, index = 0 } of markup.matchAll(
    /<\/?[a-z][^<>]*>|[.!?।؟] (?!\p{Ll})|[。！？]/gu,
  )) {
    const end = index + found.length;
    if (found.startsWith('<')) depth += found.startsWith('</') ? -1 : 1;
    else if (depth === 0 && distance(end) < distance(best)) best = end;
  }
  return best > 0
    ? [markup.slice(0, best).trim(), markup.slice(best).trim()]
    : undefined;
}
