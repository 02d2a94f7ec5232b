import { expect, test } from '@playwright/test';
import { Portal, reader } from '../../e2e/support/portal';
import { median, print, time } from '../report';
import { takeTurns } from '../takeTurns';
import { visit } from '../visit';

const ROUNDS = 7;
const SECTIONS = 200;
const DIFFERING = 20;

/** Each section has two paragraphs, a list and a command. */
function makePage(sentence: string, isStale: boolean): string {
  const sections = Array.from({ length: SECTIONS }, (_, n) => {
    const port = isStale && n % (SECTIONS / DIFFERING) === 0 ? 80 : 1000 + n;
    return `<h2 id="${isStale ? '_' : 'step-'}${n}">${sentence.slice(0, 12)}</h2>
      <p>${sentence.repeat(3)} <code>option_${n}</code> ${port}.</p>
      <p>${sentence} <a href="https://example.com/${n}">${n}</a></p>
      <ul>${`<li>${sentence}</li>`.repeat(3)}</ul>
      <div class="highlight"><pre><code>tool run --step ${n}\ntool verify</code></pre></div>`;
  });
  return `<h1>${sentence}</h1>${sections.join('')}`;
}

/** Runs in the page. A timer that is always due shows how long the thread is kept from it. */
function watchBlocking(): void {
  const seen = { longest: 0 };
  let last = performance.now();
  setInterval(() => {
    seen.longest = Math.max(seen.longest, performance.now() - last);
    last = performance.now();
  });
  Object.assign(window, { seen });
}

async function measure(portal: Portal, isStale: boolean): Promise<number> {
  const { page } = portal;
  const english = makePage('Stop the service before you copy it. ', false);
  const german = makePage('Halten Sie den Dienst vorher an. ', isStale);
  await portal.editPage('backups', 'restore/', english);
  await portal.editPage('backups', 'de/restore/', german);
  // The original is held back until TechDocs' own work is over.
  const release = Promise.withResolvers<void>();
  await page.route('**/backups/restore/index.html', route =>
    release.promise.then(() => route.fallback()),
  );
  const asked = page.waitForRequest('**/backups/restore/index.html');
  await portal.open(reader('backups', 'de/restore/'));
  await asked;
  await page.waitForTimeout(2_000);
  await page.evaluate(watchBlocking);
  release.resolve();
  // Waiting for an element would run the test's own scripts in the page.
  await page.waitForTimeout(2_000);
  const longest = await page.evaluate<number>('seen.longest');
  await expect(page.locator('[data-translations-mark]')).toHaveCount(
    isStale ? DIFFERING : 0,
  );
  return longest;
}

test('comparing a page', async ({ browser }) => {
  const samples = await takeTurns(
    ROUNDS,
    ...[true, false].map(
      isStale => () => visit(browser, portal => measure(portal, isStale)),
    ),
  );
  const [stale, alike] = samples.map(median);
  print([
    {
      what: `The longest that comparing ${SECTIONS} sections blocks the page, with ${DIFFERING} to mark`,
      figure: time(stale),
      baseline: `with none: ${time(alike)}`,
      target: 'at most 50 ms',
      met: stale <= 50,
    },
  ]);
});
