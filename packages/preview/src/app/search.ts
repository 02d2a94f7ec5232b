import type { SearchApi } from '@backstage/plugin-search-react';
import {
  byRank,
  excerpt,
  IndexReader,
  PageCollector,
  readTerms,
  searchPage,
} from 'backstage-plugin-techdocs-translations-common';
import { fetchBuiltFile, READER } from './site';

async function fetchPages() {
  const response = await fetchBuiltFile('search/search_index.json');
  const reader = new IndexReader();
  const entries = reader.push(await response.text());
  reader.end();
  const collector = new PageCollector(path => ({
    path,
    entries: [],
    isTranslated: true,
  }));
  entries.forEach(entry => collector.add(entry));
  return collector.pages;
}

/** Does the work of Backstage's search, to which the addon leaves docs in one language. */
export function createSearchApi(): SearchApi {
  let pages: ReturnType<typeof fetchPages> | undefined;
  return {
    async query({ term }) {
      const terms = readTerms(term);
      if (terms.length === 0) return { results: [] };
      const hits = (await (pages ??= fetchPages()))
        .flatMap(page => searchPage(page, terms) ?? [])
        .sort(byRank);
      return {
        results: hits.map(({ page, entry }) => ({
          type: 'techdocs',
          document: {
            title: entry.title.text,
            text: excerpt(entry.text, terms),
            location: READER + page.path + entry.fragment,
          },
        })),
      };
    },
  };
}
