import type { SearchApi } from '@backstage/plugin-search-react';
import {
  excerpt,
  findingKey,
  highlight,
  Hit,
  occursIn,
  rankPages,
  readQuery,
  scanPage,
  Term,
  toSearchable,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../../api/Client';
import { Pace } from '../../api/Pace';
import { PageModel } from '../../reader/PageModel';
import type { useDestinations } from '../../reader/useDestinations';
import { collectPages, FoundPage } from './collectPages';
import { loadStemmers, Stemmer } from './stemmers';

export type Query = Parameters<SearchApi['query']>[0];
export type Results = Awaited<ReturnType<SearchApi['query']>>;

export interface Reader {
  client: Client;
  page: PageModel;
  destinationOf: ReturnType<typeof useDestinations>;
  notTranslated: string;
}

/** The pages of the site that was last searched. A failure is kept too, so that no keystroke fetches it again. */
export interface SearchMemory {
  key?: string;
  loaded?: Promise<[FoundPage[], Stemmer[]]>;
  /** Stops the last search. */
  stop?: AbortController;
}

// As many as TechDocs shows.
const MOST_RESULTS = 10;
// Unicode's noncharacters, which no text holds.
const TAGS = { preTag: '\ufdd0', postTag: '\ufdd1' };

function toResult(
  { client, destinationOf, notTranslated }: Reader,
  { page, entry }: Hit<FoundPage>,
  terms: Term[],
) {
  const titles = [...new Set([page.entries[0].title.text, entry.title.text])]
    .filter(Boolean)
    .join(' › ');
  const isFoundCopy = client.findings.get().get(findingKey(page.url))?.isCopy;
  const note = page.isTranslated && !isFoundCopy ? '' : ` (${notTranslated})`;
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

/** What is not translated is searched in the original's language. */
const languagesOf = ({ inView, original }: PageModel) =>
  [inView!, original ?? inView!].map(({ language }) => language);

/** Fetches what it takes to search the site in view, once. */
export function prepare({ client, page }: Reader, memory: SearchMemory) {
  const { inView, original } = page;
  const key = [
    inView!.id,
    inView!.site.build?.builtAt,
    inView!.site.isChecking,
    original?.id,
  ].join(' ');
  if (memory.key !== key) {
    memory.key = key;
    memory.loaded = Promise.all([
      collectPages(client, page),
      loadStemmers(languagesOf(page)),
    ]);
  }
  return memory.loaded!;
}

/** Answers a query from the search index of the site in view, in the form of Backstage's search. */
export async function answer(
  reader: Reader,
  query: string,
  memory: SearchMemory,
): Promise<Results> {
  memory.stop?.abort();
  const { signal } = (memory.stop = new AbortController());
  const [pages, stemmers] = await prepare(reader, memory);
  const languages = languagesOf(reader.page);
  const terms = readQuery(query, {
    languages,
    stemmers,
    has: text => occursIn(pages, text),
  });
  const scanned = [];
  const pace = new Pace();
  for (const page of pages) {
    // The box no longer waits for this answer.
    if (signal.aborted) return { results: [] };
    const found = scanPage(page, terms);
    if (found) scanned.push(found);
    if (pace.isDue) await pace.rest();
  }
  const best = rankPages(scanned, terms, pages).slice(0, MOST_RESULTS);
  return {
    results: best.map(hit => toResult(reader, hit, terms)),
    numberOfResults: scanned.length,
  };
}
