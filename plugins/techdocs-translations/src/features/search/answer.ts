import type { SearchApi } from '@backstage/plugin-search-react';
import {
  byRank,
  excerpt,
  highlight,
  Hit,
  readTerms,
  searchPage,
  toSearchable,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../../api/Client';
import { Pace } from '../../api/Pace';
import { PageModel } from '../../reader/PageModel';
import type { useDestinations } from '../../reader/useDestinations';
import { collectPages, FoundPage } from './collectPages';

export type Query = Parameters<SearchApi['query']>[0];
export type Results = Awaited<ReturnType<SearchApi['query']>>;

interface Reader {
  client: Client;
  page: PageModel;
  destinationOf: ReturnType<typeof useDestinations>;
  notTranslated: string;
}

/** The pages of the site that was last searched. A failure is kept too, so that no keystroke fetches it again. */
export interface SearchMemory {
  key?: string;
  pages?: Promise<FoundPage[]>;
  /** Stops the last search. */
  stop?: AbortController;
}

// As many as TechDocs shows.
const MOST_RESULTS = 10;
// Unicode's noncharacters, which no text holds.
const TAGS = { preTag: '\ufdd0', postTag: '\ufdd1' };

function toResult(
  { destinationOf, notTranslated }: Reader,
  { page, entry }: Hit<FoundPage>,
  terms: string[],
) {
  const titles = [...new Set([page.entries[0].title.text, entry.title.text])]
    .filter(Boolean)
    .join(' › ');
  const note = page.isTranslated ? '' : ` (${notTranslated})`;
  const text = excerpt(entry.text, terms);
  const mark = (plain: string) =>
    highlight(
      toSearchable(plain),
      terms,
      match => TAGS.preTag + match + TAGS.postTag,
    );
  const url = page.url + encodeURI(entry.fragment);
  const location = destinationOf(page.site, url).route!;
  return {
    type: 'techdocs',
    document: { title: titles + note, text, location },
    highlight: {
      ...TAGS,
      fields: { title: mark(titles) + note, text: mark(text) },
    },
  };
}

/** Answers a query from the search index of the site in view, in the form of Backstage's search. */
export async function answer(
  reader: Reader,
  query: string,
  memory: SearchMemory,
): Promise<Results> {
  memory.stop?.abort();
  const { signal } = (memory.stop = new AbortController());
  const { inView, original } = reader.page;
  const key = [
    inView!.id,
    inView!.site.build?.builtAt,
    inView!.site.isChecking,
    original?.id,
  ].join(' ');
  if (memory.key !== key)
    Object.assign(memory, {
      key,
      pages: collectPages(reader.client, reader.page),
    });

  const terms = readTerms(query);
  const hits: Hit<FoundPage>[] = [];
  const pages = await memory.pages!;
  const pace = new Pace();
  for (const page of pages) {
    // The box no longer waits for this answer.
    if (signal.aborted) return { results: [] };
    const hit = searchPage(page, terms);
    if (hit) hits.push(hit);
    if (pace.isDue) await pace.rest();
  }
  const best = hits.sort(byRank).slice(0, MOST_RESULTS);
  return {
    results: best.map(hit => toResult(reader, hit, terms)),
    numberOfResults: hits.length,
  };
}
