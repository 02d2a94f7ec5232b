import { expect, test } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { Portal, reader } from '../../e2e/support/portal';
import { median, megabytes, print, time } from '../report';
import { buildOf, LANGUAGES } from './largeBuild';
import { takeTurns } from '../takeTurns';
import { visit } from '../visit';

const ROUNDS = 15;
const SECTIONS = 4;
// Each key, and the query that it makes. All have ten results.
const KEYSTROKES = [
  ['5', 'topic15'],
  ['Backspace', 'topic1'],
  ['6', 'topic16'],
  ['Backspace', 'topic1'],
  ['7', 'topic17'],
];

/** A page has 600 characters in four sections, which MkDocs writes twice. The language in view is written in Chinese characters. */
function makeIndex(pages: string[]): Buffer {
  const docs = LANGUAGES.flatMap((language, l) =>
    pages.flatMap((page, n) => {
      const word = (i: number) => (n * 31 + i * i) % 2_000;
      const sentence = (i: number) =>
        l % 3 === 1
          ? String.fromCharCode(0x4e00 + word(i), 0x4e00 + word(i + 1), 0x3092)
          : `w${word(i).toString(36)}`.padEnd(3);
      const texts = Array.from(
        { length: SECTIONS },
        (_, s) =>
          `${Array.from({ length: 50 }, (__, i) => sentence(s * 50 + i)).join('')} topic${n}x${s}`,
      );
      const location = (l ? `${language}/` : '') + page;
      return [
        { location, text: texts.join(' '), title: `Page ${n}` },
        ...texts.map((text, s) => ({
          location: `${location}#_${s}`,
          text,
          title: `Part ${s}`,
        })),
      ];
    }),
  );
  return Buffer.from(JSON.stringify({ docs }));
}

/** Runs in the page: notes when the results last changed. */
function watch(): void {
  const seen = { shownAt: 0 };
  Object.assign(window, { seen });
  new MutationObserver(() => (seen.shownAt = performance.now())).observe(
    document.body,
    { subtree: true, childList: true, characterData: true },
  );
}

/** The same box, with a backend that answers at once. */
async function answerFromBackstage(portal: Portal): Promise<void> {
  await portal.configure({ search: false });
  await portal.page.route(/\/search\/query/, route => {
    const term = new URL(route.request().url()).searchParams.get('term');
    const results = Array.from({ length: term ? 10 : 0 }, (_, n) => {
      const fields = {
        title: `Page ${n}`,
        text: `${'w1 '.repeat(10)}<${term}>${n}`,
      };
      return {
        type: 'techdocs',
        document: { ...fields, location: '/' },
        highlight: { preTag: '<', postTag: '>', fields },
      };
    });
    return route.fulfill({ json: { results } });
  });
}

async function measure(portal: Portal, pageCount: number, url: string) {
  const { page } = portal;
  await portal.backend.editMetadata('runbooks', metadata => ({
    ...metadata,
    ...buildOf(pageCount),
  }));
  // The index is asked for on focus, and held back until the query is there.
  const typed = Promise.withResolvers<void>();
  await page.route(/search_index\.json/, route =>
    typed.promise.then(() => route.continue({ url })),
  );
  await portal.open(reader('runbooks', 'ar/'));
  await portal.settle();
  const box = page.getByPlaceholder('Search docs');
  await box.focus();
  await page.evaluate(watch);
  await page.evaluate(
    `addEventListener('input', () => (seen.typedAt = performance.now()), true)`,
  );

  const shown = async (text: string) => {
    await page.waitForFunction(
      wanted =>
        document.querySelector('[role=option] mark')?.textContent === wanted,
      text,
      { polling: 200 },
    );
    return page.evaluate<Record<string, number>>('seen');
  };
  await box.fill('topic1');
  typed.resolve();
  const { shownAt } = await shown('topic1');
  const arrivedAt = await page.evaluate(
    () =>
      (
        performance
          .getEntriesByType('resource')
          .find(({ name }) => name.includes('search_index')) as
          PerformanceResourceTiming | undefined
      )?.responseStart ?? NaN,
  );
  const keystrokes = [];
  for (const [key, query] of KEYSTROKES) {
    await page.keyboard.press(key);
    const later = await shown(query);
    await expect(page.getByRole('option')).toHaveCount(10);
    keystrokes.push(later.shownAt - later.typedAt);
  }
  return [shownAt - arrivedAt, median(keystrokes), keystrokes[0]];
}

test('search', async ({ browser }) => {
  const indexes = [500, 5_000].map(count =>
    makeIndex(buildOf(count).translations.pages),
  );
  const server = createServer((request, response) =>
    response.end(indexes[Number(request.url!.slice(1))]),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const [stock, usual, large] = await takeTurns(
    ROUNDS,
    () =>
      visit(browser, async portal => {
        await answerFromBackstage(portal);
        return measure(portal, 500, `http://localhost:${port}/0`);
      }),
    ...[500, 5_000].map(
      (count, i) => () =>
        visit(browser, portal =>
          measure(portal, count, `http://localhost:${port}/${i}`),
        ),
    ),
  );
  server.close();

  const rows = [
    ['First results, from the index’s first byte', 1_000],
    ['A later keystroke, until its results are shown', 50],
    ['The first of those keystrokes alone', 50],
  ] as const;
  print(
    rows.map(([what, limit], i) => {
      const [baseline, figure, tenfold] = [stock, usual, large].map(samples =>
        median(samples.map(sample => sample[i])),
      );
      return {
        what: `Search in 500 pages of 10 languages (${megabytes(indexes[0].length)}). ${what}`,
        figure: time(figure),
        baseline: `ten times the pages: ${time(tenfold)}${i ? `; an instant backend: ${time(baseline)}` : ''}`,
        target: `at most ${limit} ms`,
        met: figure <= limit,
      };
    }),
  );
});
