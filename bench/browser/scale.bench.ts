import { expect, test } from '@playwright/test';
import { Portal, PREFERENCE_KEY, reader } from '../../e2e/support/portal';
import { makeSitefiles } from '../engineWorkload';
import { median, print, Row, time } from '../report';
import { settle, takeTurns, visit, WITH } from './visit';

const ROUNDS = 7;
const LANGUAGES = ['en', 'ar', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pt', 'zh'];
const RESPONSIVE_MS = 50;

function toRow(
  what: string,
  baselineName: string,
  [large, small]: number[][],
): Row {
  return {
    what,
    figure: time(median(large)),
    baseline: `${baselineName}: ${time(median(small))}`,
    target: `at most ${RESPONSIVE_MS} ms`,
    met: median(large) <= RESPONSIVE_MS,
  };
}

/** Runs in the page: from the next event of a type to the end of the frame that answers it. */
function timeAnswer(type: string): void {
  const answer = new Promise(resolve =>
    window.addEventListener(
      type,
      () => {
        const start = performance.now();
        requestAnimationFrame(() =>
          setTimeout(() => resolve(performance.now() - start)),
        );
      },
      { capture: true, once: true },
    ),
  );
  Object.assign(window, { answer });
}

async function openMenu(portal: Portal, pageCount: number): Promise<number> {
  const pages = [
    '',
    ...Array.from(
      { length: pageCount - 1 },
      (_, i) => `part-${i % 50}/page-${i}/`,
    ),
  ];
  const folders = ['', ...LANGUAGES.slice(1)];
  await portal.editMetadata('runbooks', metadata => ({
    ...metadata,
    files: folders.flatMap(folder =>
      pages.map(page => `${folder && `${folder}/`}${page}index.html`),
    ),
    translations: {
      version: 1,
      pages,
      languages: LANGUAGES.map((language, i) => ({
        language,
        folder: folders[i],
        status: i > 0 ? 'ttocu'.repeat(pageCount / 5) : undefined,
      })),
    },
  }));
  await portal.open(reader('runbooks'));
  await settle(portal);
  await portal.page.evaluate(timeAnswer, 'click');
  await portal.button.click();
  const ms = await portal.page.evaluate<number>('answer');
  await portal.expectLanguages(LANGUAGES);
  return ms;
}

/** Runs in the page: picks Japanese, and gives the longest that the page then stays busy. */
async function timeLongestTask(key: string): Promise<number> {
  setTimeout(() => {
    localStorage.setItem(key, JSON.stringify({ version: 1, language: 'ja' }));
    window.dispatchEvent(new StorageEvent('storage', { key }));
  });
  let longest = 0;
  const end = performance.now() + 3_000;
  while (performance.now() < end) {
    const start = performance.now();
    await new Promise(resolve => setTimeout(resolve));
    longest = Math.max(longest, performance.now() - start);
  }
  return longest;
}

async function addChips(portal: Portal, count: number): Promise<number> {
  const { page } = portal;
  const links = Array.from(
    { length: count },
    (_, i) =>
      `<p>See <a href="https://react.dev/learn/topic-${i}">topic ${i}</a> for more.</p>`,
  );
  await page.route('**/intranet/index.html', async route => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      body: html.replace('</article>', `${links.join('')}$&`),
    });
  });
  await portal.open(reader('intranet'));
  await settle(portal);
  const chips = page.locator('.techdocs-translations-chip');
  await expect(chips).toHaveCount(0);
  const ms = await page.evaluate(timeLongestTask, PREFERENCE_KEY);
  await expect(chips).toHaveCount(count);
  return ms;
}

async function searchDirectory(portal: Portal, count: number): Promise<number> {
  const { page } = portal;
  await portal.configure({ sitefiles: { many: makeSitefiles(count) } });
  await page.goto('/translations');
  const search = page.getByLabel('Search by title, id or language');
  await search.focus();
  await settle(portal);
  await page.evaluate(timeAnswer, 'input');
  await search.fill('product-4');
  const ms = await page.evaluate<number>('answer');
  await expect(page.getByText('Product 4', { exact: true })).toBeVisible();
  return ms;
}

for (const [what, measure, large, small, baselineName] of [
  [
    'The menu’s first opening, 5,000 pages in each of 10 languages',
    openMenu,
    5_000,
    5,
    '5 pages',
  ],
  [
    'The longest task while 2,000 links get their chips',
    addChips,
    2_000,
    20,
    '20 links',
  ],
  [
    'A search of the directory among 10,000 sitefiles',
    searchDirectory,
    10_000,
    100,
    'among 100',
  ],
] as const) {
  test(what, async ({ browser }) => {
    const at = (size: number) => () =>
      visit(browser, { baseURL: WITH }, portal => measure(portal, size));
    print([
      toRow(what, baselineName, await takeTurns(ROUNDS, at(large), at(small))),
    ]);
  });
}
