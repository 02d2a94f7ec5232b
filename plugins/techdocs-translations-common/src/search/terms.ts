import { fold, unfoldOffset } from './fold';

/** A text, beside the form in which it is searched. */
export interface Searchable {
  text: string;
  folded: string;
}

/** A part of a query. Only a `word` finds a page; a `hint` or a `phrase` helps to rank it. */
export interface Term {
  role: 'word' | 'hint' | 'phrase';
  /** Folded. */
  typed: string;
  /** Matches the beginning of each of its forms in a folded text. */
  pattern: RegExp;
  isForm(folded: string): boolean;
}

export interface Match {
  start: number;
  end: number;
  fit: number;
}

const LETTER = /[\p{L}\p{N}]/u;
// A word in these may start anywhere: they have no spaces, or join other words to its front.
const JOINED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Arab}\p{sc=Hebr}ー]/u;
// How well a place in a text answers to a term.
const FIT = { typed: 1, form: 0.9, beginning: 0.45, related: 0.25 };
const LEAST_RELATED = 5;
const EXCERPT_BEFORE = 30;
const EXCERPT_LENGTH = 180;

export function toSearchable(text: string): Searchable {
  return { text, folded: fold(text) };
}

const isSpacedLetter = (character = '') =>
  LETTER.test(character) && !JOINED.test(character);

const isInsideWord = (folded: string, at: number) =>
  isSpacedLetter(folded[at]) && isSpacedLetter(folded[at - 1]);

/** A part of `max_retries` or `maxRetries` counts as one. */
function beginsWord(
  { text, folded }: Searchable,
  at: number,
  { typed }: Term,
): boolean {
  if (!isInsideWord(folded, at)) return true;
  const shifted =
    text.length === folded.length || typed.length < 3
      ? at
      : unfoldOffset(text, at);
  return /^\p{Ll}\p{Lu}/u.test(text.slice(shifted - 1, shifted + 1));
}

function toMatch(
  folded: string,
  start: number,
  found: string,
  term: Term,
): Match | undefined {
  let end = start + found.length;
  while (isInsideWord(folded, end)) end++;
  const word = folded.slice(start, end);
  const { typed } = term;
  if (word === typed) return { start, end, fit: FIT.typed };
  // Where words are joined, nothing tells where this one ends.
  if (JOINED.test(found) || term.isForm(word))
    return { start, end, fit: FIT.form };
  if (word.startsWith(typed))
    return { start, end: start + typed.length, fit: FIT.beginning };
  const isRelated = found.length >= Math.min(LEAST_RELATED, typed.length - 1);
  return isRelated
    ? { start, end: start + found.length, fit: FIT.related }
    : undefined;
}

/** The places in a folded text where a term, or another form of it, begins a word. */
export function findTerm(
  source: Searchable,
  term: Term,
  most: number,
): Match[] {
  const { folded } = source;
  const { pattern } = term;
  const matches = [];
  pattern.lastIndex = 0;
  for (
    let found = pattern.exec(folded);
    found && matches.length < most;
    found = pattern.exec(folded)
  ) {
    const match =
      beginsWord(source, found.index, term) &&
      toMatch(folded, found.index, found[0], term);
    if (match) matches.push(match);
  }
  return matches;
}

/** A text with each term's matches passed through `mark`. */
export function highlight(
  source: Searchable,
  terms: readonly Term[],
  mark: (match: string) => string,
): string {
  const { text } = source;
  const ranges = terms
    .flatMap(term =>
      findTerm(source, term, 5).map(({ start, end }) =>
        [start, end].map(offset => unfoldOffset(text, offset)),
      ),
    )
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let [marked, done] = ['', 0];
  for (const [start, end] of ranges) {
    if (start < done || start === end) continue;
    marked += text.slice(done, start) + mark(text.slice(start, end));
    done = end;
  }
  return marked + text.slice(done);
}

/** A short stretch of a text, from just before the first match. */
export function excerpt(source: Searchable, terms: readonly Term[]): string {
  const { text } = source;
  const [first = 0] = terms
    .flatMap(term => findTerm(source, term, 1).map(({ start }) => start))
    .sort((a, b) => a - b);
  const match = unfoldOffset(text, first);
  const from = Math.max(0, match - EXCERPT_BEFORE);
  const start = from && from + text.slice(from, match).indexOf(' ') + 1;
  const end = start + EXCERPT_LENGTH;
  return (
    (start ? '…' : '') +
    text.slice(start, end).replace(/\p{Surrogate}/gu, '') +
    (end < text.length ? '…' : '')
  );
}
