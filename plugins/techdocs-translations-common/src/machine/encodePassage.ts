import { readAnswer, toMarkup } from './markup';
import { Piece, separateWords } from './pieces';
import { readPlainTexts, toPlainTexts } from './plainText';

/** The texts that a provider is asked for a passage, and how to read its answers to them. */
export interface EncodedPassage {
  texts: string[];
  /** Undefined where they are of no use. */
  read(answers: readonly string[]): Piece[] | undefined;
}

const UNSPACED = /^(?:ja|zh|yue|th|lo|km|my)\b/;

export function encodePassage(
  pieces: readonly Piece[],
  format: 'html' | 'text',
  { source, target }: { source: string; target: string },
): EncodedPassage {
  // Korean has spaces, but none before the endings that follow a link.
  const gainsSpaces =
    UNSPACED.test(source) && !UNSPACED.test(target) && target !== 'ko';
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
