import { expect, test } from '@playwright/test';
import { metadataOf } from '../../e2e/support/Backend';
import { Portal } from '../../e2e/support/portal';
import { visit } from '../visit';
import { median, print, time } from '../report';
import { takeTurns } from '../takeTurns';

const ROUNDS = { firstRow: 15, whole: 3 };
const FAMILIES = 200;

/** Runs in the page. Times count from the next click. */
function watch(): void {
  const seen = { firstRow: 0, slowestKey: 0 };
  let start = 0;
  addEventListener('click', () => (start ||= performance.now()), true);
  new MutationObserver((_, observer) => {
    if (!document.querySelector('tbody button')) return;
    observer.disconnect();
    requestAnimationFrame(() =>
      setTimeout(() => (seen.firstRow = performance.now() - start)),
    );
  }).observe(document.body, { childList: true, subtree: true });

  new PerformanceObserver(list => {
    for (const { name, duration } of list.getEntries())
      if (name.startsWith('key'))
        seen.slowestKey = Math.max(seen.slowestKey, duration);
  }).observe({
    type: 'event',
    durationThreshold: 16,
  } as PerformanceObserverInit);
  Object.assign(window, { seen });
}

async function open(portal: Portal): Promise<number> {
  const { page } = portal;
  await page.goto('/settings');
  await portal.settle();
  await page.evaluate(watch);
  await page.getByRole('link', { name: 'Translations' }).click();
  await page.waitForFunction('seen.firstRow');
  return page.evaluate<number>('seen.firstRow');
}

async function survey(portal: Portal) {
  const { page } = portal;
  // Routing slows every request, so the first row is timed in rounds without it.
  await page.route(metadataOf('service-9'), route =>
    route.fulfill({ status: 500 }),
  );
  await open(portal);
  const start = performance.now();
  await page.locator('tbody tr').nth(20).waitFor();
  await page
    .getByRole('searchbox')
    .pressSequentially('service', { delay: 150 });
  await page
    .locator('[role=tabpanel] [role=progressbar]')
    .waitFor({ state: 'detached' });
  const rest = performance.now() - start;
  const seen = await page.evaluate<Record<string, number>>('seen');

  await expect(page.getByText(`${FAMILIES} documents`)).toBeVisible();
  await expect(page.getByText('Could not be read.')).toHaveCount(1);
  return { ...seen, whole: seen.firstRow + rest } as Record<string, number>;
}

test('the overview of 2,000 documented entities', async ({ browser }) => {
  const [firstRows] = await takeTurns(ROUNDS.firstRow, () =>
    visit(browser, open),
  );
  const [samples] = await takeTurns(ROUNDS.whole, () => visit(browser, survey));
  const of = (name: string) => median(samples.map(sample => sample[name]));
  const baseline = `all of them read: ${(of('whole') / 1000).toFixed(1)} s`;
  print(
    (
      [
        [
          'The overview’s first row, of 2,000 entities',
          median(firstRows),
          1_000,
        ],
        [
          'A keystroke in its search while it reads on, with one site failing',
          of('slowestKey'),
          200,
        ],
      ] as const
    ).map(([what, figure, limit]) => ({
      what,
      figure: time(figure),
      baseline,
      target: `at most ${limit} ms`,
      met: figure <= limit,
    })),
  );
});
