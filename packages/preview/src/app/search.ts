import type { SearchApi } from '@backstage/plugin-search-react';
import {
  excerpt,
  IndexReader,
  occursIn,
  PageCollector,
  rankPages,
  readQuery,
  scanPage,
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
      if (!term.trim()) return { results: [] };
      const all = await (pages ??= fetchPages());
      const terms = readQuery(term, {
        languages: [],
        stemmers: [],
        has: text => occursIn(all, text),
      });
      const hits = rankPages(
        all.flatMap(page => scanPage(page, terms) ?? []),
        terms,
        all,
      );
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
