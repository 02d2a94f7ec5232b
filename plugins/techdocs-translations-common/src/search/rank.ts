import { findTerm, Searchable, Term } from './terms';

/** A page or one of its sections, as the site's search index has it. */
export interface Entry {
  /** With its `#`. Empty for the page itself, whose text may repeat its sections'. */
  fragment: string;
  title: Searchable;
  text: Searchable;
}

export interface SearchedPage {
  entries: Entry[];
  isTranslated: boolean;
}

export interface Hit<P extends SearchedPage> {
  page: P;
  entry: Entry;
}

/** Where one term is in one entry. */
interface Presence {
  inTitle: number;
  /** The share of the title that it covers. */
  ofTitle: number;
  count: number;
  fit: number;
}

/** What a page has of a query: for each of its entries, each term. */
export interface Scanned<P extends SearchedPage> {
  page: P;
  entries: Presence[][];
}

const MOST_COUNTED = 12;
// BM25's: how soon more mentions stop counting, and how much a long page is held against them.
const SATURATION = 2;
const LENGTH_MATTERS = 0.8;
const WEIGHT = {
  text: 2.5,
  title: 1.2,
  wholeTitle: 1.5,
  heading: 0.5,
  together: 0.3,
};
const BY_ROLE = { word: 1, hint: 0.4, phrase: 0.6 };
const UNTRANSLATED = 0.8;
// Any word may turn up somewhere in a page, so one in its title makes up for one that it lacks.
const HELD_IN_TITLE = 2;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);

function findIn({ title, text }: Entry, term: Term): Presence {
  const found = { inTitle: 0, ofTitle: 0, count: 0, fit: 0 };
  for (const { start, end, fit } of findTerm(title, term, 2)) {
    found.fit = found.inTitle = Math.max(found.inTitle, fit);
    found.ofTitle = Math.max(
      found.ofTitle,
      (end - start) / title.folded.length,
    );
  }
  for (const { fit } of findTerm(text, term, MOST_COUNTED)) {
    found.fit = Math.max(found.fit, fit);
    found.count += fit;
  }
  return found;
}

/** Undefined where the page has no word of the query. */
export function scanPage<P extends SearchedPage>(
  page: P,
  terms: readonly Term[],
): Scanned<P> | undefined {
  // Most pages have none, which is quick to see.
  const mayHold = ({ title, text }: Entry) =>
    terms.some(
      ({ pattern }) =>
        text.folded.search(pattern) >= 0 || title.folded.search(pattern) >= 0,
    );
  if (!page.entries.some(mayHold)) return undefined;

  const entries = page.entries.map(entry =>
    terms.map(term => findIn(entry, term)),
  );
  const hasWord = entries.some(found =>
    found.some(({ fit }, i) => fit > 0 && terms[i].role === 'word'),
  );
  return hasWord ? { page, entries } : undefined;
}

/** A page's own entry has all of its text in some indexes, and only its beginning in others. */
const inWholePage = ([own, ...sections]: number[]) =>
  Math.max(own, sum(sections));

const lengthOf = ({ entries }: SearchedPage) =>
  inWholePage(entries.map(({ text }) => text.folded.length));

// Every keystroke ranks the same pages.
const usualLengths = new WeakMap<readonly SearchedPage[], number>();

function usualLengthOf(all: readonly SearchedPage[]): number {
  if (!usualLengths.has(all))
    usualLengths.set(all, sum(all.map(lengthOf)) / all.length || 1);
  return usualLengths.get(all)!;
}

/** A match in a title is best on the page's own, and one in the text opens its section. */
function findBestEntry(
  { page, entries }: Scanned<SearchedPage>,
  weights: number[],
) {
  const weigh = (found: Presence[], key: 'fit' | 'inTitle') =>
    sum(found.map((each, i) => each[key] * weights[i]));
  const scores = entries.map((found, n) => {
    const [held, titled] = [weigh(found, 'fit'), weigh(found, 'inTitle')];
    const isInPlace = titled > 0 === !page.entries[n].fragment;
    return (held + titled / 2) * (isInPlace ? 1.01 : 1);
  });
  const sections = entries.length > 1 ? entries.slice(1) : entries;
  return {
    entry: page.entries[scores.indexOf(most(scores))],
    together: most(sections.map(found => weigh(found, 'fit'))),
  };
}

/**
 * The best first. A page about the words, which has them in its title and
 * often, outranks one that mentions them, and rare words count most.
 */
export function rankPages<P extends SearchedPage>(
  scanned: readonly Scanned<P>[],
  terms: readonly Term[],
  all: readonly SearchedPage[],
): Hit<P>[] {
  const usualLength = usualLengthOf(all);
  const weights = terms.map(({ role }, i) => {
    const holders = scanned.filter(({ entries }) =>
      entries.some(found => found[i].fit > 0),
    ).length;
    const rarity = Math.log(
      1.5 + (all.length - holders + 0.5) / (holders + 0.5),
    );
    return holders > 0 ? rarity * BY_ROLE[role] : 0;
  });

  function score(each: Scanned<P>) {
    const { page, entries } = each;
    const damping =
      SATURATION *
      (1 - LENGTH_MATTERS + (LENGTH_MATTERS * lengthOf(page)) / usualLength);
    const byTerm = terms.map((_, i) => entries.map(found => found[i]));
    const about = byTerm.map((found, i) => {
      const count = inWholePage(found.map(presence => presence.count));
      return (
        weights[i] *
        ((WEIGHT.text * count) / (count + damping) +
          found[0].inTitle *
            (WEIGHT.title + WEIGHT.wholeTitle * found[0].ofTitle) +
          WEIGHT.heading * most(found.map(({ inTitle }) => inTitle)))
      );
    });
    const held = sum(
      byTerm.map((found, i) => {
        const anywhere = Math.sqrt(most(found.map(({ fit }) => fit)));
        return (
          weights[i] * anywhere * (found[0].inTitle > 0 ? HELD_IN_TITLE : 1)
        );
      }),
    );
    const { entry, together } = findBestEntry(each, weights);
    const value = (sum(about) + WEIGHT.together * together) * held;
    return {
      page,
      entry,
      value: value * (page.isTranslated ? 1 : UNTRANSLATED),
    };
  }
  return scanned.map(score).sort((a, b) => b.value - a.value);
}

/** Whether some folded text is anywhere in the pages. */
export function occursIn(
  pages: readonly SearchedPage[],
  folded: string,
): boolean {
  return pages.some(({ entries }) =>
    entries.some(
      ({ title, text }) =>
        text.folded.includes(folded) || title.folded.includes(folded),
    ),
  );
}
