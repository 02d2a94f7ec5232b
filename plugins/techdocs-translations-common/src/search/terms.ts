import { fold, unfoldOffset } from './fold';

/** A text, beside the form in which it is searched. */
export interface Searchable {
  text: string;
  folded: string;
}

const LETTER = /[\p{L}\p{N}]/u;
// A word in these may start anywhere: they have no spaces, or join other words to its front.
const JOINED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Arab}\p{sc=Hebr}ー]/u;
const MOST_TERMS = 10;
const EXCERPT_BEFORE = 30;
const EXCERPT_LENGTH = 180;

export function toSearchable(text: string): Searchable {
  return { text, folded: fold(text) };
}

/** The words of a query, less the punctuation of a sentence around each. */
export function readTerms(query: string): string[] {
  const terms = fold(query)
    .split(/[\s、。]+/)
    .map(term => term.replace(/^["'(«“„「¿¡]+|["').,;:!?»”“」]+$/g, ''));
  return [...new Set(terms.filter(Boolean))].slice(0, MOST_TERMS);
}

function isInsideWord(folded: string, at: number): boolean {
  const pair = [folded[at - 1] ?? '', folded[at] ?? ''];
  return pair.every(letter => LETTER.test(letter) && !JOINED.test(letter));
}

/** Where a term begins a word, or a part of `max_retries` or `maxRetries`. */
export function findTerm(
  { text, folded }: Searchable,
  term: string,
  most: number,
): { at: number; isWhole: boolean }[] {
  const hits = [];
  for (
    let at = folded.indexOf(term);
    at >= 0 && hits.length < most;
    at = folded.indexOf(term, at + term.length)
  ) {
    if (isInsideWord(folded, at)) {
      const shifted =
        text.length === folded.length || term.length < 3
          ? at
          : unfoldOffset(text, at);
      if (!/^\p{Ll}\p{Lu}/u.test(text.slice(shifted - 1, shifted + 1)))
        continue;
    }
    hits.push({ at, isWhole: !isInsideWord(folded, at + term.length) });
  }
  return hits;
}

/** A text with each term's matches passed through `mark`. */
export function highlight(
  source: Searchable,
  terms: readonly string[],
  mark: (match: string) => string,
): string {
  const { text } = source;
  const ranges = terms
    .flatMap(term =>
      findTerm(source, term, 5).map(({ at }) =>
        [at, at + term.length].map(offset => unfoldOffset(text, offset)),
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
export function excerpt(source: Searchable, terms: readonly string[]): string {
  const { text } = source;
  const [first = 0] = terms
    .flatMap(term => findTerm(source, term, 1).map(({ at }) => at))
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
