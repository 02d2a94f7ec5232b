import { Browser } from '@playwright/test';
import { Portal, signInAsGuest } from '../../e2e/support/portal';

export const WITH = 'http://localhost:7407';
export const WITHOUT = 'http://localhost:7507';

/**
 * Runs in the page. The local builder would rebuild a site every minute, and
 * intercepting requests, as the tests do, would turn the browser's cache off.
 */
function skipRebuilds(): void {
  const original = window.fetch;
  window.fetch = async (input, init) =>
    (input instanceof Request ? input.url : String(input)).includes(
      '/api/techdocs/sync/',
    )
      ? new Response('event: finish\ndata: {"updated":false}\n\n', {
          headers: { 'content-type': 'text/event-stream' },
        })
      : original(input, init);
}

/** Measures something in a browser that has not seen the portal before. */
export async function visit<T>(
  browser: Browser,
  options: { baseURL: string; locale?: string },
  measure: (portal: Portal) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext(options);
  await signInAsGuest(context);
  await context.addInitScript(skipRebuilds);
  const page = await context.newPage();
  try {
    return await measure(new Portal(page));
  } finally {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await context.close();
  }
}

/** Each contender's samples. They take turns, in alternating order, after a round that is thrown away. */
export async function takeTurns<T>(
  rounds: number,
  ...contenders: (() => Promise<T>)[]
): Promise<T[][]> {
  const samples = contenders.map((): T[] => []);
  for (let round = -1; round < rounds; round++) {
    const order = [...contenders.keys()];
    for (const i of round % 2 ? order.reverse() : order) {
      const sample = await contenders[i]();
      if (round >= 0) samples[i].push(sample);
    }
  }
  return samples;
}

/** Waits until nothing has been requested for a second. */
export async function settle({ page }: Portal): Promise<void> {
  const isActive = () =>
    page
      .waitForRequest(() => true, { timeout: 1_000 })
      .then(
        () => true,
        () => false,
      );
  while (await isActive());
}
