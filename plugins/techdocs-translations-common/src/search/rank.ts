import { findTerm, Searchable } from './terms';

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
  /** Compared from the first number on. */
  rank: number[];
}

const HITS_THAT_COUNT = 8;

export function byRank(a: { rank: number[] }, b: { rank: number[] }): number {
  return a.rank.map((value, i) => b.rank[i] - value).find(Boolean) ?? 0;
}

/** A page's best entry, where the page has every term. Titles outrank text, and whole words their beginnings. */
export function searchPage<P extends SearchedPage>(
  page: P,
  terms: readonly string[],
): Hit<P> | undefined {
  const found = new Set<string>();
  let best: Hit<P> | undefined;
  for (const entry of page.entries) {
    let [held, inTitle, whole, count] = [0, 0, 0, 0];
    for (const term of terms) {
      const ofTitle = findTerm(entry.title, term, 2);
      const hits = [...ofTitle, ...findTerm(entry.text, term, HITS_THAT_COUNT)];
      if (hits.length === 0) continue;
      found.add(term);
      held++;
      inTitle += Number(ofTitle.length > 0);
      whole += Number(
        (ofTitle.length > 0 ? ofTitle : hits).some(({ isWhole }) => isWhole),
      );
      count += hits.length;
    }
    if (held === 0) continue;
    // A match in a title is best on the page's own, and one in the text opens its section.
    const place = Number(inTitle > 0 === !entry.fragment);
    const brevity = inTitle > 0 ? -entry.title.text.length : 0;
    const hit = {
      page,
      entry,
      rank: [
        held,
        inTitle,
        whole,
        Number(page.isTranslated),
        place,
        brevity,
        count,
      ],
    };
    if (!best || byRank(hit, best) < 0) best = hit;
  }
  return found.size === terms.length ? best : undefined;
}
