import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, overview, Portal, reader, test } from './support/portal';

function row({ card, page }: Portal, language: string) {
  return card
    .getByRole('listitem')
    .filter({ has: page.locator(`span[lang="${language}"]`) });
}

function countSources(folder: string, pattern: RegExp): number {
  const files = readdirSync(join(__dirname, '../examples', folder), {
    recursive: true,
  });
  return files.filter(file => pattern.test(String(file))).length;
}

test('lists every language, and leads to it', async ({ portal, page }) => {
  await page.goto(overview('handbook'));
  await expect(row(portal, 'en')).toContainText(
    /Engineering Handbook.*Original · in this portal · built /,
  );
  await expect(row(portal, 'ja')).toContainText(
    /エンジニアリング・ハンドブック.*Japanese · Translation/,
  );
  await expect(row(portal, 'ja')).toContainText(
    'copies and outdated pages cannot be told apart',
  );
  await portal.card.getByRole('link', { name: '日本語' }).click();
  await portal.expectAt(reader('handbook-ja'));
});

test('tells versions and hosts, and shows a title as text', async ({
  portal,
  page,
}) => {
  await page.goto(overview('payments'));
  await expect(row(portal, 'ko')).toContainText(
    'v3.2, older than the original · docs.example.net',
  );
  await expect(
    row(portal, 'ko').getByRole('link', { name: /Help translate/ }),
  ).toHaveAttribute('href', 'https://git.example.com/payments-ko');
  await expect(row(portal, 'fr')).toContainText('<img src=x');
  await expect(portal.card.locator('img, [href^="javascript"]')).toHaveCount(0);
});

test('is there for an entity with only a link', async ({ portal, page }) => {
  await page.goto(overview('storefront'));
  await expect(
    portal.card.getByRole('heading', { name: 'React quick start' }),
  ).toBeVisible();
  await expect(portal.card.locator('a[hreflang="ja"]')).toHaveAttribute(
    'href',
    'https://ja.react.dev/learn',
  );
});

test('is absent where it has nothing to say', async ({ portal, page }) => {
  await page.goto(overview('intranet'));
  await expect(page.getByText('are not languages')).toBeVisible();
  await page.waitForLoadState('networkidle');
  await expect(portal.card).toHaveCount(0);
});

test('has an empty state', async ({ portal, page }) => {
  await page.goto(overview('madrid-office'));
  await expect(portal.card).toContainText('No translations yet.');
  await expect(
    portal.card.getByRole('link', { name: /Add a translation/ }),
  ).toHaveAttribute('href', 'https://git.example.com/docs/translations');
});

test('has loading and error states, and recovers', async ({ portal, page }) => {
  const answer = Promise.withResolvers<void>();
  const recover = await portal.routeCatalog(route =>
    answer.promise.then(() => route.fulfill({ status: 500, json: {} })),
  );
  await page.goto(overview('billing-fr'));
  await expect(portal.card.getByRole('progressbar')).toBeVisible();
  answer.resolve();
  await expect(portal.card.getByRole('alert')).toContainText(
    'could not be looked up',
  );
  await recover();
  await portal.card.getByRole('button', { name: 'Try again' }).click();
  await expect(row(portal, 'de')).toBeVisible();
  await expect(portal.card.getByRole('alert')).toHaveCount(0);
});

test('shows mistaken annotations with their remedies', async ({
  portal,
  page,
}) => {
  await page.goto(overview('old-wiki'));
  await expect(portal.card).toContainText(
    'No sitefile has the id “wiki”. Correct the id',
  );
  await expect(portal.card).toContainText(
    '“English” is not a language tag. Use one such as',
  );
  await expect(portal.card).toContainText('techdocs-translations/orign');
});

const COVERAGE = [
  ['handbook', 'ja', ['handbook', /\.md$/], ['handbook-ja', /\.md$/]],
  ['billing', 'de', ['billing', /\.md$/], ['billing-de', /\.md$/]],
  [
    'billing',
    'es',
    ['billing', /\.md$/],
    ['madrid-office/docs/facturacion', /\.md$/],
  ],
  [
    'onboarding',
    'zh-CN',
    ['onboarding/docs', /^\w+\.md$/],
    ['onboarding/docs/zh_CN', /\.md$/],
  ],
  [
    'travel',
    'zh-Hant',
    ['travel/docs/en', /\.md$/],
    ['travel/docs/zh-Hant', /\.md$/],
  ],
  [
    'security',
    'zh-Hant',
    ['security/docs/en', /\.md$/],
    ['security/docs/tw', /\.md$/],
  ],
  [
    'runbooks',
    'ar',
    ['runbooks/docs', /^\w+\.md$/],
    ['runbooks/docs', /\.ar\.md$/],
  ],
  [
    'design-system',
    'ko',
    ['design-system/docs/en', /\.md$/],
    ['design-system/docs/ko', /(?<!hangul)\.md$/],
  ],
  [
    'sensor-kit',
    'en',
    ['sensor-kit/docs/more', /^\w+\.md$/],
    ['sensor-kit/docs/more/en', /\.md$/],
  ],
] as const;

// Only the sites that are built with the MkDocs plugin know what is outdated.
for (const [name, language, original, translation] of COVERAGE) {
  test(`the counts for ${name} in ${language} are the source files’`, async ({
    portal,
    page,
  }) => {
    const translated = countSources(...translation);
    await page.goto(overview(name));
    await expect(row(portal, language).last()).toContainText(
      `${translated} translated, ${['security', 'runbooks', 'design-system'].includes(name) ? '0 outdated, ' : ''}${countSources(...original) - translated} missing`,
    );
  });
}

test('opens into the pages that need work', async ({ portal, page }) => {
  await page.goto(overview('runbooks'));
  const french = row(portal, 'fr');
  await expect(french).toContainText('2 translated, 1 outdated, 1 missing');
  await french.getByText('2 pages need work').click();
  await expect(
    french.getByRole('link', { name: 'Renew a certificate' }),
  ).toHaveAttribute('href', reader('runbooks', 'certificates/'));
  await french.getByRole('link', { name: /^Restore/ }).click();
  await portal.expectAt(reader('runbooks', 'fr/restore/'));
});

test('leads to its row of the overview', async ({ portal, page }) => {
  await page.goto(overview('billing-fr'));
  await portal.card.getByRole('link', { name: 'Open in the overview' }).click();
  await expect(page.locator('tbody th a')).toHaveText(['Billing']);
});
