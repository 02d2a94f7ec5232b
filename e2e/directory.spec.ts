import { Page } from '@playwright/test';
import { expect, reader, test } from './support/portal';

const region = (page: Page, name: string) => page.getByRole('region', { name });

test.beforeEach(({ portal }) => portal.page.goto('/translations'));

test('has a sidebar entry, and finds documents by title, id and language', async ({
  page,
}) => {
  await expect(
    page
      .getByRole('navigation')
      .getByRole('link', { name: 'Translations' })
      .first(),
  ).toBeVisible();
  const titles = region(page, 'Documents').getByRole('heading', { level: 3 });
  for (const [search, title] of [
    ['facturation', /^Billing/],
    ['rust-book', /Rust/],
    ['japanese payments', /^Payments SDK/],
    ['日本語 handbook', /^Engineering Handbook/],
    ['zh-hant security', /^Security Policy/],
  ] as const) {
    await page.getByRole('searchbox').fill(search);
    await expect(titles).toHaveText([title]);
  }
  await page.getByRole('searchbox').fill('oficina');
  await expect(
    region(page, 'Documents').getByRole('link', { name: /Add a translation/ }),
  ).toBeVisible();
});

test('explains an address', async ({ page, baseURL }) => {
  const box = region(page, 'Try an address');
  for (const [address, ...expected] of [
    [
      'https://docs.example.com/payments/reference/createCharge/',
      'belongs to “Payments SDK” (payments)',
      'https://ja.example.com/payments/api/create_charge.html',
      'Rule 1 of payments-ja matched: reference/*/ > api/*.html | camel2snake',
    ],
    [
      'https://docs.example.com/payments/pricing/',
      'No rule matches this page.',
    ],
    [
      baseURL + reader('handbook', 'guide/upgrade/'),
      'not among that site’s pages',
      reader('handbook-ja', 'guide/'),
    ],
    [
      '/catalog/default/component/onboarding/docs/laptop/',
      reader('onboarding', 'pt-br/laptop/'),
    ],
    [
      reader('payments', 'reference/createCharge/'),
      'Rule 1 of payments-ja matched',
    ],
    [
      'https://unknown.example/x',
      'No sitefile has a url that contains this address. Add a sitefile',
    ],
    ['guide/install', 'This is not an address.'],
  ]) {
    await box.getByRole('textbox').fill(address);
    for (const text of expected) await expect(box).toContainText(text);
  }
});

test('lists the configuration’s problems', async ({ page }) => {
  await expect(region(page, 'Configuration')).toContainText(
    'techdocs.translations.sitefiles.payments-fr, sitefile "payments-fr", rule 1: "no arrow" has no arrow. Write',
  );
  await expect(page.locator('a[href^="javascript"]')).toHaveCount(0);
});

test('names a mistyped option', async ({ page }) => {
  await expect(region(page, 'Configuration')).toContainText(
    'techdocs.translations.linkChip: The option "linkChip" is unknown and ignored. Did you mean "linkChips"?',
  );
});

test('names an entity that the catalog lacks, and a likely slip', async ({
  portal,
  page,
}) => {
  await portal.configure({
    sitefiles: {
      typo: { entity: 'handbok', language: 'ua', origin: 'handbook' },
    },
  });
  await page.reload();
  for (const text of [
    'sitefiles.typo, sitefile "typo": The catalog shows you no entity "component:default/handbok"',
    'No language is known by the tag "ua"',
  ])
    await expect(region(page, 'Configuration')).toContainText(text);
});

test('links only to what the build has', async ({ portal, page }) => {
  await portal.editMetadata('security', metadata => ({
    ...metadata,
    files: ['index.html', 'en/passwords/index.html'],
  }));
  await page.reload();
  await page.getByRole('searchbox').fill('security policy');
  const links = region(page, 'Documents').locator('a[hreflang]');
  await expect(links).toHaveCount(1);
  await expect(links).toHaveAttribute(
    'href',
    reader('security', 'en/passwords/'),
  );
});

test('shows each source’s state, and keeps its last good copy', async ({
  portal,
  page,
  baseURL,
}) => {
  const [good, bad] = [`${baseURL}/good.json`, `${baseURL}/bad.json`];
  const json = Array.from({ length: 10_000 }, (_, n) => ({
    id: `manual-${n}`,
    title: `Manual ${n}`,
    url: `https://manuals.example/${n}`,
    language: n % 2 ? 'fi' : 'en',
    origin: n % 2 ? `manual-${n - 1}` : '',
  }));
  await portal.configure({ sources: [bad, good] });
  await page.route(good, route => route.fulfill({ json }));
  await page.route(bad, route => route.fulfill({ body: '<html>' }));
  await page.reload();
  await expect(region(page, 'Configuration')).toContainText(
    '10000 sitefiles loaded.',
  );
  await expect(region(page, 'Configuration')).toContainText('It is not JSON.');
  await expect
    .poll(() =>
      page.evaluate(async url => Boolean(await caches.match(url)), good),
    )
    .toBe(true);

  await page.route(good, route => route.abort());
  await page.reload();
  await expect(region(page, 'Configuration')).toContainText(
    'The last good copy is in use.',
  );
  await page.getByRole('searchbox').fill('manual-9998');
  await expect(region(page, 'Documents').getByRole('link')).toHaveText([
    /English/,
    /Suomi/,
  ]);
});
