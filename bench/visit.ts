import { Browser } from '@playwright/test';
import { Portal, signInAsGuest } from '../e2e/support/portal';

/** Measures something in a browser that has not seen the portal before. */
export async function visit<T>(
  browser: Browser,
  measure: (portal: Portal) => Promise<T>,
): Promise<T> {
  const context = await browser.newContext();
  await signInAsGuest(context);
  const page = await context.newPage();
  try {
    return await measure(new Portal(page));
  } finally {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await context.close();
  }
}
