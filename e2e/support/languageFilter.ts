import { expect, Page } from '@playwright/test';

/** Chooses French on the portal's search page, for a word that the runbooks have in three languages. */
export async function expectLanguageFilter(page: Page, base: string) {
  const links = page.locator('a[href*="/runbooks/"]');
  const others = page.locator(
    'a[href*="/runbooks/"]:not([href*="/runbooks/fr/"])',
  );
  const filter = page.getByLabel('Language', { exact: true });
  // The docs are indexed a moment after the portal is ready.
  await expect(async () => {
    await page.goto(`${base}/search?query=Launchpad`);
    // A legacy app's page begins with the catalog's results alone.
    await page.getByRole('button', { name: 'Documentation' }).click();
    await expect(others.first()).toBeVisible({ timeout: 5_000 });
    await expect(filter).toBeVisible({ timeout: 2_000 });
  }).toPass({ timeout: 45_000 });

  await filter.click();
  await page.getByRole('option', { name: 'Français' }).click();
  await expect(others).toHaveCount(0);
  await expect(links.first()).toHaveAttribute('href', /runbooks\/fr\/failover/);
}
