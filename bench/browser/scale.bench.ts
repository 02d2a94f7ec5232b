import { expect, test } from '@playwright/test';
import { Portal, PREFERENCE_KEY, reader } from '../../e2e/support/portal';
import { makeSitefiles } from '../engineWorkload';
import { median, print, Row, time } from '../report';
import { buildOf, LANGUAGES } from './largeBuild';
import { takeTurns, visit, WITH } from './visit';

const ROUNDS = 7;
const HOVER_MS = 200;

function toRow(
  what: string,
  baselineName: string,
  limit: number,
  [large, small]: number[][],
): Row {
  return {
    what,
    figure: time(median(large)),
    baseline: `${baselineName}: ${time(median(small))}`,
    target: `at most ${limit} ms`,
    met: median(large) <= limit,
  };
}

/** Runs in the page: from the next event of a type to the end of the first frame that shows a text. */
function timeAnswer([type, text]: string[]): void {
  const answer = new Promise(resolve => {
    function look(start: number): void {
      requestAnimationFrame(() => {
        if (!document.body.innerText.includes(text)) look(start);
        else setTimeout(() => resolve(performance.now() - start));
      });
    }
    window.addEventListener(type, () => look(performance.now()), {
      capture: true,
      once: true,
    });
  });
  Object.assign(window, { answer });
}

async function openMenu(portal: Portal, pageCount: number): Promise<number> {
  await portal.editMetadata('runbooks', metadata => ({
    ...metadata,
    ...buildOf(pageCount),
  }));
  await portal.open(reader('runbooks'));
  await portal.settle();
  await portal.button.hover();
  await portal.page.waitForTimeout(HOVER_MS);
  await portal.page.evaluate(timeAnswer, ['click', 'Always open docs']);
  await portal.button.click();
  const ms = await portal.page.evaluate<number>('answer');
  await portal.expectLanguages(LANGUAGES);
  return ms;
}

/** Runs in the page. */
function pickJapanese(key: string): void {
  console.timeStamp('pick');
  localStorage.setItem(key, JSON.stringify({ version: 1, language: 'ja' }));
  window.dispatchEvent(new StorageEvent('storage', { key }));
}

/** The longest task, rendering included, on the thread that made the pick's time stamp. */
function longestTask(trace: Buffer): number {
  const events: { name: string; tid: number; dur?: number }[] = JSON.parse(
    trace.toString(),
  ).traceEvents;
  const thread = events.find(({ name }) => name === 'TimeStamp')!.tid;
  const tasks = events.filter(
    ({ name, tid }) => name === 'RunTask' && tid === thread,
  );
  return Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000;
}

async function addChips(portal: Portal, count: number): Promise<number> {
  const { page } = portal;
  const links = Array.from(
    { length: count },
    (_, i) =>
      `<p>See <a href="https://react.dev/learn/topic-${i}">topic ${i}</a> for more.</p>`,
  );
  await portal.editPage('intranet', '', `<h1>Links</h1>${links.join('')}`);
  await portal.open(reader('intranet'));
  await portal.settle();
  const chips = page.locator('.techdocs-translations-chip');
  await expect(chips).toHaveCount(0);
  const browser = page.context().browser()!;
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await page.evaluate(pickJapanese, PREFERENCE_KEY);
  await page.waitForTimeout(5_000);
  const trace = await browser.stopTracing();
  await expect(chips).toHaveCount(count);
  return longestTask(trace);
}

async function searchDirectory(portal: Portal, count: number): Promise<number> {
  const { page } = portal;
  await portal.configure({ sitefiles: { many: makeSitefiles(count) } });
  await page.goto('/translations?tab=public');
  const search = page.getByLabel('Search by title, id or language');
  await search.focus();
  await portal.settle();
  await page.evaluate(timeAnswer, ['input', 'Product 40']);
  await search.fill('product-4');
  const ms = await page.evaluate<number>('answer');
  await expect(page.getByText('Product 4', { exact: true })).toBeVisible();
  return ms;
}

for (const [what, measure, large, small, baselineName, limit] of [
  [
    'The menu’s first opening, 5,000 pages in each of 10 languages',
    openMenu,
    5_000,
    5,
    '5 pages',
    50,
  ],
  [
    'The longest task while 2,000 links get their chips',
    addChips,
    2_000,
    20,
    '20 links',
    50,
  ],
  [
    'A search of the directory among 10,000 sitefiles',
    searchDirectory,
    10_000,
    100,
    'among 100',
    100,
  ],
] as const) {
  test(what, async ({ browser }) => {
    const at = (size: number) => () =>
      visit(browser, { baseURL: WITH }, portal => measure(portal, size));
    print([
      toRow(
        what,
        baselineName,
        limit,
        await takeTurns(ROUNDS, at(large), at(small)),
      ),
    ]);
  });
}
