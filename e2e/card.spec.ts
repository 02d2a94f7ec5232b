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
    const age = ['security', 'runbooks', 'design-system'].includes(name)
      ? `${translated} current, 0 behind, 0 unchecked`
      : 'unchecked';
    await page.goto(overview(name));
    await expect(row(portal, language).last()).toContainText(
      `${translated} translated (${age}), ${countSources(...original) - translated} missing`,
    );
  });
}

test('opens into the pages that need work', async ({ portal, page }) => {
  await page.goto(overview('runbooks'));
  const french = row(portal, 'fr');
  await expect(french).toContainText(
    '3 translated (2 current, 1 behind, 0 unchecked), 1 missing',
  );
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
