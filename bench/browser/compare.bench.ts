import { expect, test } from '@playwright/test';
import { Portal, reader } from '../../e2e/support/portal';
import { median, print, time } from '../report';
import { takeTurns } from '../takeTurns';
import { visit } from '../visit';

const ROUNDS = 5;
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

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  dur?: number;
}

/** The longest task of the thread that runs the page's scripts, in milliseconds. */
function longestTask(trace: Buffer): number {
  const events: TraceEvent[] = JSON.parse(String(trace)).traceEvents;
  const main = events.find(({ name }) => name === 'FunctionCall')!;
  const tasks = events.filter(
    ({ name, pid, tid }) =>
      name.endsWith('RunTask') && pid === main.pid && tid === main.tid,
  );
  return Math.max(...tasks.map(({ dur = 0 }) => dur)) / 1000;
}

async function measure(portal: Portal, isStale: boolean): Promise<number> {
  const { page } = portal;
  const english = makePage('Stop the service before you copy it. ', false);
  const german = makePage('Halten Sie den Dienst vorher an. ', isStale);
  await portal.backend.editPage('backups', 'restore/', english);
  await portal.backend.editPage('backups', 'de/restore/', german);
  // The original is held back until TechDocs' own work is over.
  const release = Promise.withResolvers<void>();
  await page.route('**/backups/restore/index.html', route =>
    release.promise.then(() => route.fallback()),
  );
  const asked = page.waitForRequest('**/backups/restore/index.html');
  await portal.open(reader('backups', 'de/restore/'));
  await asked;
  await page.waitForTimeout(2_000);
  const browser = page.context().browser()!;
  await browser.startTracing(page, {
    categories: ['toplevel', 'devtools.timeline'],
  });
  release.resolve();
  // Waiting for an element would run the test's own scripts in the page.
  await page.waitForTimeout(2_000);
  const longest = longestTask(await browser.stopTracing());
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
      what: `The longest task while ${SECTIONS} sections are compared, with ${DIFFERING} to mark`,
      figure: time(stale),
      baseline: `with none: ${time(alike)}`,
      target: 'at most 50 ms',
      met: stale <= 50,
    },
  ]);
});
