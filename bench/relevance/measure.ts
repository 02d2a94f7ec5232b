// Prints how often the right page is among the first three, in the reader's search and in Backstage's.
// Takes a build of FastAPI's docs with English at the root and the other languages in folders, and "tune" or "test".
import { LunrSearchEngine } from '@backstage/plugin-search-backend-node';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import {
  IndexReader,
  occursIn,
  PageCollector,
  rankPages,
  readQuery,
  scanPage,
} from '../../plugins/techdocs-translations-common/src';
import { loadStemmers } from '../../plugins/techdocs-translations/src/features/search/stemmers';

const [site, half] = process.argv.slice(2);
const queries = readFileSync(join(__dirname, 'queries.tsv'), 'utf8')
  .split('\n')
  .map(line => line.split('\t'))
  .filter(([set]) => set === half);
const FOLDER = new RegExp(
  `^(${queries.map(([, language]) => language).join('|')})/`,
);
const index = new IndexReader().push(
  readFileSync(join(site, 'search/search_index.json'), 'utf8'),
);
const paths = new Set(index.map(({ location }) => location));

async function searchInReader(
  language: string,
  query: string,
): Promise<string[]> {
  const collector = new PageCollector(path => {
    const own = FOLDER.exec(path)?.[1] ?? 'en';
    const standsIn = own === 'en' && !paths.has(`${language}/${path}`);
    return own === language || standsIn
      ? { path, entries: [], isTranslated: own === language }
      : undefined;
  });
  index.forEach(entry => collector.add(entry));
  const { pages } = collector;
  const languages = [language, 'en'];
  const stemmers = await loadStemmers(languages);
  const terms = readQuery(query, {
    languages,
    stemmers,
    has: text => occursIn(pages, text),
  });
  const scanned = pages.flatMap(page => scanPage(page, terms) ?? []);
  return rankPages(scanned, terms, pages).map(({ page }) => page.path);
}

async function createLunr() {
  const logger = { ...console, child: () => logger };
  const engine = new LunrSearchEngine({ logger });
  const indexer = await engine.getIndexer('techdocs');
  const closed = new Promise(resolve => indexer.on('close', resolve));
  await pipeline(
    index.map(({ location, read }) => ({ location, ...read() })),
    indexer,
  );
  await closed;
  return async (_: string, term: string) =>
    (await engine.query({ term })).results.map(
      ({ document }) => document.location.split('#')[0],
    );
}

async function measure(): Promise<void> {
  for (const [name, search] of Object.entries({
    reader: searchInReader,
    Lunr: await createLunr(),
  })) {
    let right = 0;
    for (const [, language, query, page] of queries) {
      const found = (await search(language, query)).slice(0, 3);
      if (found.includes(`${language === 'en' ? '' : `${language}/`}${page}/`))
        right++;
      else if (name === 'reader') console.log(`${query}: ${found.join(' ')}`);
    }
    console.log(`${name}: ${right} of ${queries.length}`);
  }
}

measure();
