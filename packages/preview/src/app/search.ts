import type { SearchApi } from '@backstage/plugin-search-react';
import {
  byRank,
  excerpt,
  IndexReader,
  readTerms,
  searchPage,
  toSearchable,
} from 'backstage-plugin-techdocs-translations-common';
import { fetchBuiltFile, READER } from './site';

async function fetchSections() {
  const response = await fetchBuiltFile('search/search_index.json');
  const reader = new IndexReader();
  return [...reader.push(await response.text()), reader.end()].map(
    ({ location, read }) => {
      const { title, text } = read();
      const entry = {
        fragment: location.replace(/^[^#]*/, ''),
        title: toSearchable(title),
        text: toSearchable(text),
      };
      return { location, entries: [entry], isTranslated: true };
    },
  );
}

/** Does the work of Backstage's search, to which the addon leaves docs in one language. */
export function createSearchApi(): SearchApi {
  let sections: ReturnType<typeof fetchSections> | undefined;
  return {
    async query({ term }) {
      const terms = readTerms(term);
      if (terms.length === 0) return { results: [] };
      const hits = (await (sections ??= fetchSections()))
        .flatMap(section => searchPage(section, terms) ?? [])
        .sort(byRank);
      return {
        results: hits.map(({ page, entry }) => ({
          type: 'techdocs',
          document: {
            title: entry.title.text,
            text: excerpt(entry.text, terms),
            location: READER + page.location,
          },
        })),
      };
    },
  };
}
