const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u.source;
// Two characters of a script without spaces weigh as much as a word.
const WORD = new RegExp(`${UNSPACED}{1,2}|[\\p{L}\\p{M}]+`, 'gu');
const NOT_PROSE = /\{[{%*!].*[}%*!]\}|[!-~]*[/=_@][!-~]*/g;
const FULL_STOP = /[.:!?](?:\s|$)|[。：！？।؟\p{sc=Thai}]/u;
// Fewer words than this, or mostly capitalized ones, may be a name or a title.
const LEAST_WORDS = 6;
// The original may have moved on since it was copied.
const LEAST_SHARED = { section: 0.85, page: 0.7 };
const MOST_SHARED_BY_A_TRANSLATION = 0.3;

/** The prose of one section on both sides. */
export type Prose = [original: string, translation: string];

function hasSentence(prose: string): boolean {
  return prose.split('\n').some(line => {
    // Neither a path nor a macro that was left unexpanded.
    const words = line.replace(NOT_PROSE, '').match(WORD) ?? [];
    const inLowerCase = words.filter(word => word === word.toLowerCase());
    return (
      FULL_STOP.test(line) &&
      words.length >= LEAST_WORDS &&
      inLowerCase.length > words.length / 2
    );
  });
}

function pairsOfWords(prose: string): string[] {
  return prose.split('\n').flatMap(line => {
    const words = line.toLowerCase().match(WORD) ?? [];
    return words.map((word, i) => `${words[i - 1]} ${word}`);
  });
}

/** How much of a translation's prose is the original's, from 0 to 1. Prose without words has nothing of its own. */
function sharedOf([original, translation]: Prose): number {
  const known = new Set(pairsOfWords(original));
  const pairs = pairsOfWords(translation);
  const own = pairs.filter(pair => !known.has(pair));
  return 1 - own.length / (pairs.length || 1);
}

/** Whether a section is the original's text, with no sentence translated. */
export function isCopiedSection([original, translation]: Prose): boolean {
  if (sharedOf([original, translation]) < LEAST_SHARED.section) return false;
  const sentences = translation.split('\n').filter(hasSentence);
  return (
    sentences.length > 0 &&
    sentences.every(
      line => sharedOf([original, line]) > MOST_SHARED_BY_A_TRANSLATION,
    )
  );
}

/** Whether a page is the original's text, with no section translated. */
export function isCopiedPage(sections: readonly Prose[]): boolean {
  const whole = [0, 1].map(side =>
    sections.map(prose => prose[side]).join('\n'),
  ) as Prose;
  return (
    sections.every(prose => sharedOf(prose) > MOST_SHARED_BY_A_TRANSLATION) &&
    sharedOf(whole) >= LEAST_SHARED.page &&
    hasSentence(whole[1])
  );
}
