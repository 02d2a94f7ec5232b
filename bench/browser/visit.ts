import { Browser } from '@playwright/test';
import { Portal, signInAsGuest } from '../../e2e/support/portal';

export const WITH = 'http://localhost:7407';
export const WITHOUT = 'http://localhost:7507';

/** Measures something in a browser that has not seen the portal before. */
export async function visit<T>(
  browser: Browser,
  options: { baseURL: string; locale?: string },
  measure: (portal: Portal) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext(options);
  await signInAsGuest(context);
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
