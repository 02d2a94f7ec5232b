import { joinsWords } from '../languages/names';
import { readAnswer, toMarkup } from './markup';
import { Piece, separateWords } from './pieces';
import { readPlainTexts, toPlainTexts } from './plainText';

/** The texts that a provider is asked for a passage, and how to read its answers to them. */
export interface EncodedPassage {
  texts: string[];
  /** Undefined where they are of no use. */
  read(answers: readonly string[]): Piece[] | undefined;
}

export function encodePassage(
  pieces: readonly Piece[],
  format: 'html' | 'text',
  { source, target }: { source: string; target: string },
): EncodedPassage {
  // Korean already has spaces around its links, but for their endings.
  const gainsSpaces =
    joinsWords(source) && source !== 'ko' && !joinsWords(target);
  const isHtml = format === 'html';
  return {
    texts: isHtml ? [toMarkup(pieces).trim()] : toPlainTexts(pieces),
    read(answers) {
      const read = isHtml
        ? readAnswer(answers[0], pieces)
        : readPlainTexts(answers, pieces);
      return read && gainsSpaces ? separateWords(read) : read;
    },
  };
}
