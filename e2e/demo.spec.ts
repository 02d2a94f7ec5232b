import { expect, reader, test } from './support/portal';

test('the docs can be searched', async ({ portal, page }) => {
  await portal.open(reader('handbook'));
  await expect(async () => {
    await page.reload();
    await page.getByPlaceholder('Search docs').fill('Launchpad');
    await expect(page.getByRole('option').first()).toBeVisible({
      timeout: 5_000,
    });
  }).toPass();
});
