import { expect, test } from '@playwright/test';
import { Portal, reader } from '../../e2e/support/portal';
import { median, print, time } from '../report';
import { isOwnCode } from '../sizes';
import { takeTurns } from '../takeTurns';
import { visit } from '../visit';

const ROUNDS = 15;
const SAMPLE_EVERY_MICROSECONDS = 200;

/** The milliseconds that a first visit keeps the main thread busy, and those of them with a function of ours on the stack. */
async function profileLoad(portal: Portal) {
  const { page } = portal;
  // A profile would end with the process that a first navigation replaces.
  await page.goto('/.backstage/health/v1/liveness');
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Profiler.enable');
  await devTools.send('Profiler.setSamplingInterval', {
    interval: SAMPLE_EVERY_MICROSECONDS,
  });
  await devTools.send('Profiler.start');
  // Waiting for an element would run the test's own scripts in the page.
  await page.goto(reader('incidents', 'ja/response/'));
  await portal.settle();
  const { profile } = await devTools.send('Profiler.stop');
  await expect(portal.button).toBeVisible();

  const nodes = new Map(profile.nodes.map(node => [node.id, node]));
  const samples = { all: 0, busy: 0, own: 0 };
  function count(id: number, isBelowOwn: boolean): void {
    const { callFrame, hitCount = 0, children = [] } = nodes.get(id)!;
    const isOwn = isBelowOwn || isOwnCode(callFrame);
    samples.all += hitCount;
    if (callFrame.functionName !== '(idle)') samples.busy += hitCount;
    if (isOwn) samples.own += hitCount;
    children.forEach(child => count(child, isOwn));
  }
  count(profile.nodes[0].id, false);
  const msPerSample =
    (profile.endTime - profile.startTime) / 1000 / samples.all;
  return { own: samples.own * msPerSample, busy: samples.busy * msPerSample };
}

test('main-thread time', async ({ browser }) => {
  const [loads] = await takeTurns(ROUNDS, () => visit(browser, profileLoad));
  const shares = loads.map(({ own, busy }) => (100 * own) / busy);
  const share = median(shares);
  const [least, most] = [Math.min(...shares), Math.max(...shares)];
  print([
    {
      what: 'Our share of the main thread’s time on a docs page',
      figure: `${share.toFixed(1)}% (${least.toFixed(1)}% to ${most.toFixed(1)}%)`,
      baseline: `the page’s: ${time(median(loads.map(({ busy }) => busy)))}`,
      target: 'at most 3%',
      met: share <= 3,
    },
  ]);
});
