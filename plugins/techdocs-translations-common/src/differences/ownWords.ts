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
  translatedProse: () => string,
): NameCheck {
  let own: Set<string> | undefined;
  function listOwnWords(): Set<string> {
    const words = new Set(wordsIn(translatedProse()));
    for (const { text, marks } of blocksIn(original))
      for (const word of wordsIn([text, ...marks].join(' ')))
        words.delete(word.toLowerCase());
    return words;
  }
  return name =>
    wordsIn(name).some(word =>
      (own ??= listOwnWords()).has(word.toLowerCase()),
    );
}
