import { Page } from '@playwright/test';
import { expect, reader, test } from './support/portal';

const panelOf = (page: Page) => page.getByRole('tabpanel');
const openTab = (page: Page, name: string) =>
  page.goto(`/translations?tab=${name}`);

test('public docs are found by title, id and language, and list each language once', async ({
  portal,
  page,
}) => {
  const version = (id: string, language: string) => ({
    id,
    language,
    url: `https://${id}.example`,
    origin: 'rust-book',
  });
  await portal.configure({
    sitefiles: {
      more: [
        version('one', 'zh-Hans'),
        version('two', 'zh'),
        version('three', 'af'),
      ],
    },
  });
  await openTab(page, 'public');
  const titles = panelOf(page).getByRole('heading');
  for (const [search, title] of [
    ['japanese payments', /^Payments SDK/],
    ['rust-book', /Rust/],
  ] as const) {
    await page.getByRole('searchbox').fill(search);
    await expect(titles).toHaveText([title]);
  }
  const languages = await panelOf(page)
    .getByRole('link')
    .evaluateAll(links => links.map(link => link.getAttribute('hreflang')!));
  expect(languages.slice(0, 2)).toEqual(['en', 'af']);
  expect(languages.filter(tag => /^zh(?:-CN|-Hans)?$/.test(tag))).toHaveLength(
    1,
  );

  await page.getByRole('searchbox').fill('engineering handbook');
  await expect(panelOf(page)).toContainText('0 documents');
});

test('explains an address', async ({ page, baseURL }) => {
  await openTab(page, 'address');
  const box = panelOf(page);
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
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText(
    'techdocs.translations.sitefiles.payments-fr, sitefile "payments-fr", rule 1: "no arrow" has no arrow. Write',
  );
  await expect(page.locator('a[href^="javascript"]')).toHaveCount(0);
});

test('names a mistyped option', async ({ page }) => {
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText(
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
  await openTab(page, 'configuration');
  for (const text of [
    'sitefiles.typo, sitefile "typo": The catalog shows you no entity "component:default/handbok"',
    'No language is known by the tag "ua"',
  ])
    await expect(panelOf(page)).toContainText(text);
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
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText('10000 sitefiles loaded.');
  await expect(panelOf(page)).toContainText('It is not JSON.');
  await expect
    .poll(() =>
      page.evaluate(async url => Boolean(await caches.match(url)), good),
    )
    .toBe(true);

  await page.route(good, route => route.abort());
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText('The last good copy is in use.');
  await page.getByRole('tab', { name: 'Public docs' }).click();
  await page.getByRole('searchbox').fill('manual-9998');
  await expect(panelOf(page).getByRole('link')).toHaveText([
    /English/,
    /Suomi/,
  ]);
});
