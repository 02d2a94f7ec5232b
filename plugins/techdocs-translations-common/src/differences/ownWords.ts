import { blocksIn } from '../sections/blocks';
import { Section } from '../sections/readSections';

/** Tells whether a name in code has been translated. */
export type NameCheck = (name: string) => boolean;

const withoutAccents = (text: string) =>
  text.normalize('NFD').replace(/\p{M}/gu, '');

/** The words of three letters or more, also those inside `camelCase` and `snake_case`. */
const wordsIn = (text: string) =>
  withoutAccents(text).match(/\p{Lu}?\p{Ll}{3,}/gu) ?? [];

/**
 * Some translators translate the made-up names of an example. Such a name has
 * a word of their own prose, which is nowhere in the original. An outdated name
 * has none, since prose seldom has it outside code and in lower case.
 */
export function createNameCheck(
  original: readonly Section[],
  translatedProse: readonly string[],
): NameCheck {
  const prose = withoutAccents(translatedProse.join(' '));
  // A block's marks have the words of its code.
  const originalText = blocksIn(original)
    .map(({ text, marks }) => `${text} ${marks.join(' ')}`)
    .join(' ')
    .toLowerCase();
  const isOwn = (word: string) =>
    !originalText.includes(word) &&
    new RegExp(`(?<!\\p{L})${word}(?!\\p{L})`, 'u').test(prose);
  return name => wordsIn(name).some(word => isOwn(word.toLowerCase()));
}
