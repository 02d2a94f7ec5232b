/** An inline element. One without children, such as inline code, is never translated. */
export interface Inline {
  id: number;
  tag: string;
  children?: Piece[];
}

/** A passage is text and inline elements. */
export type Piece = string | Inline;

/** The words of a passage, without those of what is never translated. */
export function textOfPieces(pieces: readonly Piece[]): string {
  return pieces
    .map(piece =>
      typeof piece === 'string' ? piece : textOfPieces(piece.children ?? []),
    )
    .join('');
}

export function hasWords(pieces: readonly Piece[]): boolean {
  return /\p{L}/u.test(textOfPieces(pieces));
}

export function elementsOf(pieces: readonly Piece[]): Inline[] {
  return pieces.flatMap(piece =>
    typeof piece === 'string'
      ? []
      : [piece, ...elementsOf(piece.children ?? [])],
  );
}

/** The runs of text in a passage, which are all that a provider learns of it. */
export function runsOf(pieces: readonly Piece[]): string[] {
  return pieces.flatMap(piece =>
    typeof piece === 'string' ? piece : runsOf(piece.children ?? []),
  );
}

const PART_OF_A_WORD = ['sub', 'sup', 'wbr'];

/** How a piece looks to its neighbours: what is never translated counts as a word. */
function outlineOf(piece: Piece): string {
  if (typeof piece === 'string') return piece;
  if (PART_OF_A_WORD.includes(piece.tag)) return '';
  return piece.children?.map(outlineOf).join('') ?? 'X';
}

/** Puts back the spaces around elements, which a text written without spaces never had. */
export function separateWords(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece, i): Piece[] => {
    const before = pieces[i - 1] ?? '';
    const isGlued =
      [before, piece].some(each => typeof each !== 'string') &&
      /[\p{L}\p{M}\p{N},;:]$/u.test(outlineOf(before)) &&
      /^[\p{L}\p{N}]/u.test(outlineOf(piece));
    const separated =
      typeof piece === 'string' || !piece.children
        ? piece
        : { ...piece, children: separateWords(piece.children) };
    return isGlued ? [' ', separated] : [separated];
  });
}
