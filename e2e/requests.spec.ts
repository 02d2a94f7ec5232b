import { expect, reader, tab, test } from './support/portal';

const METADATA = /\/metadata\/techdocs\//;

for (const [name, at, next, related] of [
  ['handbook', reader, 'Guide', ['handbook-ja']],
  [
    'billing',
    tab,
    'Invoices',
    ['billing-de', 'billing-es', 'billing-fr', 'guest-of-secret'],
  ],
  ['onboarding', reader, 'Accounts', []],
  ['runbooks', reader, 'Renew a certificate', []],
] as const) {
  test(`${name} costs three catalog requests at most, for its own family, and its next page none`, async ({
    portal,
    page,
  }) => {
    const queries = portal.backend.watchCatalog();
    const metadata = portal.watchRequests(METADATA);
    await portal.open(at(name));
    await expect(portal.button).toBeVisible();
    await page.locator('.md-footer__link--next').click();
    await portal.expectContent(next);
    await page.waitForLoadState('networkidle');
    await expect
      .poll(async () => (await Promise.all(queries)).flat().sort())
      .toEqual(related);
    expect(queries).toHaveLength(name === 'handbook' ? 3 : 2);
    expect(metadata).toEqual([expect.stringMatching(`/${name}$`)]);
  });
}

test('another entity’s metadata is fetched as the menu is about to open, and once', async ({
  portal,
  page,
}) => {
  await portal.open(reader('handbook'));
  const metadata = portal.watchRequests(METADATA);
  await portal.button.hover();
  await expect.poll(() => metadata).toHaveLength(1);
  await portal.openMenu();
  await page.keyboard.press('Escape');
  await page.locator('.md-footer__link--next').click();
  await portal.expectContent('Guide');
  await portal.openMenu();
  expect(metadata).toEqual([expect.stringMatching(/handbook-ja$/)]);
});
