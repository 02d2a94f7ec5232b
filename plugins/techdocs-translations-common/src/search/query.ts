import { fold } from './fold';
import { listIdleWords } from './idleWords';
import { Term } from './terms';

/** What is known of the text that a query is for. */
export interface Setting {
  languages: readonly string[];
  /** Each takes a word in lower case. */
  stemmers: readonly ((word: string) => string)[];
  /** Whether some folded text is anywhere in it. */
  has(folded: string): boolean;
}

const MOST_WORDS = 12;
const LEAST_STEM = 3;
const SCRIPTS = [
  '\\p{sc=Han}々',
  '\\p{sc=Hira}',
  '\\p{sc=Kana}ー',
  '\\p{sc=Hang}',
  '\\p{sc=Thai}\\p{sc=Laoo}\\p{sc=Khmr}\\p{sc=Mymr}',
];
const [HAN, HIRAGANA, KATAKANA, HANGUL, SOUTH_EAST_ASIAN] = SCRIPTS.map(
  script => new RegExp(`^[${script}]`, 'u'),
);
// Authors and readers put spaces between these as they like.
const RUN = new RegExp(
  [...SCRIPTS.map(script => `[${script}]+`), `[^${SCRIPTS.join('')}]+`].join(
    '|',
  ),
  'gu',
);
const BETWEEN_WORDS =
  /[\s、。・「」『』【】،؟]+|[,;:!?()](?=[^\0-~])|(?<=[^\0-~])[,;:!?()]/;
const AROUND_A_WORD = /^["'(«“„¿¡]+|["').,;:!?»”“]+$/g;
// Particles, and the forms of "to do" that make a noun a verb.
const KOREAN_ENDING =
  /(?<=..)(?:하는|하기|하려면|하나요|합니까|합니다|에서|으로|[은는이가의에와과로])$|(?<=.)[을를]$/;

const escape = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function segment(run: string, language: string): string[] {
  const segments = new Intl.Segmenter(language, {
    granularity: 'word',
  }).segment(run);
  return [...segments].map(each => each.segment);
}

/** Joins single characters, which are more often one word that the browser does not know. */
function joinSingles(words: string[], { has }: Setting): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const last = joined[joined.length - 1] ?? '';
    const mayJoin = word.length === 1 && last.length === 1;
    if (mayJoin && has(last + word)) joined[joined.length - 1] += word;
    else joined.push(word);
  }
  return joined;
}

/** The parts of a compound that the text has only apart. The browser cuts loan words in the wrong places. */
function splitCompound(run: string, has: Setting['has']): string[] | undefined {
  if (has(run.replace(/ー$/, ''))) return [run];
  let longest = 1;
  while (longest < run.length && has(run.slice(0, longest + 1))) longest++;
  const least = HANGUL.test(run) ? 2 : 3;
  for (let end = longest; end >= least; end--) {
    const rest = run.slice(end).replace(/^ー/, '');
    const parts = rest.length >= least && splitCompound(rest, has);
    if (parts) return [run.slice(0, end), ...parts];
  }
  return undefined;
}

function splitRun(run: string, setting: Setting): string[] {
  if (HAN.test(run)) return joinSingles(segment(run, 'zh'), setting);
  if (SOUTH_EAST_ASIAN.test(run)) return segment(run, 'th');
  if (KATAKANA.test(run)) return splitCompound(run, setting.has) ?? [run];
  if (!HANGUL.test(run)) return [run];
  const bare = run.replace(KOREAN_ENDING, '');
  return splitCompound(bare, setting.has) ?? [bare];
}

function commonStart(word: string, stem: string): string {
  let length = 0;
  while (length < stem.length && word[length] === stem[length]) length++;
  return word.slice(0, length);
}

/** Lets ä and ae stand for one another. Folding has made the text's ä an a. */
function spellUmlauts(start: string, word: string): string {
  const letters = [...start].map((letter, i) => {
    if (/[äöü]/.test(word.replace(/ß/g, 'ss')[i])) return `${letter}e?`;
    return letter === 'e' && /[aou]/.test(start[i - 1] ?? '')
      ? 'e?'
      : escape(letter);
  });
  return letters.join('');
}

function toTerm(
  word: string,
  role: Term['role'],
  { stemmers, languages }: Setting,
): Term {
  // Some write サーバー, and some サーバ.
  const typed = fold(word).replace(/(?<=...)ー$/, '');
  const isGerman = languages.some(tag => tag.startsWith('de'));
  const plain = (text: string) =>
    isGerman ? text.replace(/(?<=[aou])e/g, '') : text;
  const stemsOf = (text: string) =>
    stemmers.map(stem => plain(fold(stem(text))));
  const isInflected =
    role === 'word' && /^\p{L}+$/u.test(word) && word.length > LEAST_STEM;
  const starts = (isInflected ? stemmers : []).map(stem =>
    commonStart(typed, fold(stem(word))),
  );
  const [start] = [
    ...starts.filter(each => each.length >= LEAST_STEM),
    typed,
  ].sort((a, b) => a.length - b.length);
  const stems = isInflected ? stemsOf(typed) : [];
  const known = new Map<string, boolean>();
  return {
    role,
    typed,
    pattern: new RegExp(
      `${isGerman ? spellUmlauts(start, word) : escape(start)}ー?`,
      'g',
    ),
    isForm(found) {
      if (!known.has(found))
        known.set(
          found,
          plain(found) === plain(typed) ||
            (isInflected &&
              stemsOf(found).some((stem, i) => stem === stems[i])),
        );
      return known.get(found)!;
    },
  };
}

/** The words of a query, whatever its spacing and punctuation, and then the phrases that they make. */
export function readQuery(query: string, setting: Setting): Term[] {
  const chunks = query
    .normalize('NFKC')
    .toLowerCase()
    .split(BETWEEN_WORDS)
    .map(chunk => chunk.replace(AROUND_A_WORD, ''))
    .filter(fold)
    .slice(0, MOST_WORDS);
  const runs = chunks.flatMap(chunk => chunk.match(RUN) ?? []);
  const words = runs
    .flatMap(run => splitRun(run, setting))
    .filter(fold)
    .slice(0, MOST_WORDS);
  const idle = listIdleWords(setting.languages);
  const telling = words.filter(
    word => !idle.has(fold(word)) && !HIRAGANA.test(word),
  );
  const wanted = telling.length > 0 ? telling : words;
  // Such a character is a part of too many words to find a page by itself.
  const isLone = (word: string) => word.length === 1 && HAN.test(word);
  const hasMore = !wanted.every(isLone);
  const terms = [...new Set(wanted)].map(word =>
    toTerm(word, hasMore && isLone(word) ? 'hint' : 'word', setting),
  );

  const phrases = [...runs, ...chunks, chunks.join(' ')].filter(
    phrase => !words.includes(phrase) && !idle.has(fold(phrase)),
  );
  return [
    ...terms,
    ...[...new Set(phrases)]
      .filter(fold)
      .map(phrase => toTerm(phrase, 'phrase', setting)),
  ];
}
