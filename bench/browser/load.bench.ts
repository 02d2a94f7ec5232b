import { test } from '@playwright/test';
import { Portal, reader, tab } from '../../e2e/support/portal';
import { median, print, time } from '../report';
import { takeTurns, visit, WITH, WITHOUT } from './visit';

const PAGE = 'guide/install/';
const TIMED_ROUNDS = 61;
const SHIFT_ROUNDS = 7;

interface Paint {
  /** When the title could first be seen. */
  at: number;
  /** The title's position in each frame since. */
  tops: number[];
}

/** Runs in the page, from its start. */
function watchTitle(): void {
  const paint: Paint = { at: 0, tops: [] };
  Object.assign(window, { paint });
  (function look() {
    const title = document
      .querySelector('[data-testid=techdocs-native-shadowroot]')
      ?.shadowRoot?.querySelector('h1');
    if (title?.checkVisibility({ opacityProperty: true })) {
      paint.at ||= performance.now();
      paint.tops.push(title.getBoundingClientRect().top);
    }
    requestAnimationFrame(look);
  })();
}

async function loadPage({ page }: Portal, path: string): Promise<number> {
  await page.goto(path);
  await page.waitForFunction('paint.at', undefined, { polling: 300 });
  return page.evaluate<number>('paint.at');
}

/** The median, and the ranks around it that hold the true one 19 times in 20. */
function medianWithInterval(values: number[]): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = sorted.length >> 1;
  const reach = Math.ceil(0.98 * Math.sqrt(sorted.length));
  return [middle, middle - reach, middle + reach].map(rank => sorted[rank]);
}

const percent = (share: number) =>
  `${share > 0 ? '+' : ''}${(share * 100).toFixed(1)}%`;

test('time to content', async ({ browser }) => {
  const loadTwice = (baseURL: string) => () =>
    visit(browser, { baseURL }, async portal => {
      await portal.page.addInitScript(watchTitle);
      const first = await loadPage(portal, reader('handbook', PAGE));
      await portal.page.goto('about:blank');
      return [first, await loadPage(portal, reader('handbook', PAGE))];
    });
  const [ours, plain] = await takeTurns(
    TIMED_ROUNDS,
    loadTwice(WITH),
    loadTwice(WITHOUT),
  );

  print(
    ['a first visit', 'a return visit'].map((when, i) => {
      const [change, low, high] = medianWithInterval(
        ours.map((times, round) => times[i] / plain[round][i] - 1),
      );
      return {
        what: `Time to content on ${when}`,
        figure: `${percent(change)} (${percent(low)} to ${percent(high)})`,
        baseline: `without the plugin: ${time(median(plain.map(times => times[i])))}`,
        target: 'within 3%',
        met: change <= 0.03,
      };
    }),
  );
});

for (const [where, path, locale] of [
  ['the reader', reader('handbook', PAGE), 'en'],
  ['the Docs tab', tab('handbook', PAGE), 'en'],
  ['the reader, with an offer', reader('handbook', PAGE), 'ja'],
  ['the reader, with a notice', reader('runbooks', 'ar/restore/'), 'en'],
]) {
  test(`layout shift in ${where}`, async ({ browser }) => {
    const measureShift = (baseURL: string) => () =>
      visit(browser, { baseURL, locale }, async portal => {
        await portal.page.addInitScript(watchTitle);
        await loadPage(portal, path);
        await portal.settle();
        const tops = await portal.page.evaluate<number[]>('paint.tops');
        return Math.round(Math.max(...tops) - Math.min(...tops));
      });
    const [ours, plain] = await takeTurns(
      SHIFT_ROUNDS,
      measureShift(WITH),
      measureShift(WITHOUT),
    );
    const moved = (shifts: number[]) => shifts.filter(Boolean).length;
    const describe = (shifts: number[]) =>
      moved(shifts)
        ? `${Math.max(...shifts)} px in ${moved(shifts)} of ${shifts.length} loads`
        : 'none';
    print([
      {
        what: `Shift of the content in ${where}`,
        figure: describe(ours),
        baseline: `without the plugin: ${describe(plain)}`,
        target: 'none added',
        met: moved(ours) <= moved(plain),
      },
    ]);
  });
}
