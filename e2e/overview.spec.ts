import { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { metadataOf } from './support/Backend';
import { expect, reader, test } from './support/portal';

const titlesOf = (page: Page) => page.locator('tbody th bdi');
const cellOf = (page: Page, title: string, language: string) =>
  page.getByRole('button', {
    name: new RegExp(`· ${title}.* · ${language} ·`),
  });

async function open(page: Page, query = ''): Promise<void> {
  await page.goto(`/translations${query}`);
  await expect(page.getByRole('button', { name: 'Save as CSV' })).toBeEnabled();
}

async function saveCsv(page: Page): Promise<string> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save as CSV' }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

test('lists the portal’s own families, those known only from a build too, and starts no build', async ({
  portal,
  page,
}) => {
  const syncs = portal.watchRequests(/\/sync\//);
  await open(page);
  for (const title of [
    'Billing',
    'Engineering Handbook',
    'Onboarding',
    'Runbooks',
  ])
    await expect(titlesOf(page).getByText(title, { exact: true })).toHaveCount(
      1,
    );
  await expect(page.getByRole('table')).not.toContainText(/React|Intranet/);
  await expect(cellOf(page, 'Runbooks', 'Français')).toHaveAccessibleName(
    '75% · Runbooks · Français · 3 translated (2 current, 1 behind, 0 unchecked), 1 missing',
  );
  await expect(cellOf(page, 'Code Signing', 'Deutsch')).toHaveAccessibleName(
    /2 translated \(1 current, 1 behind/,
  );
  await expect(page.getByText(/Without translations: \d/)).toBeVisible();
  expect(syncs).toEqual([]);
});

test('is filtered and sorted, and keeps that in its address', async ({
  portal,
  page,
}) => {
  await open(page);
  await page.getByLabel('Language', { exact: true }).selectOption('Français');
  await page.getByLabel('Sort by').selectOption('Most work first');
  await portal.expectAt('/translations?language=fr&sort=work');
  await page.reload();
  await expect(titlesOf(page)).toHaveText([
    'Runbooks',
    'Billing',
    'Code Signing',
    /^Payments/,
  ]);
  await expect(page.getByRole('columnheader')).toHaveText([
    'Documents',
    'Français',
  ]);
  // 3 of 4 pages, 3 of 3 and 2 of 2.
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText('88%');
  expect((await saveCsv(page)).split('\r\n')[1]).toMatch(
    /^"Runbooks","group:default\/\w+","fr",\d,\d,1,1$/,
  );

  await page.getByRole('searchbox').pressSequentially('facturation');
  await expect(titlesOf(page)).toHaveText(['Billing']);
  await open(page, '?owner=group:default/localization');
  await expect(titlesOf(page).getByText('Welcome')).toBeVisible();
  await expect(titlesOf(page).getByText('Runbooks')).toHaveCount(0);
});

test('a cell opens its work list, with titles, sections and links', async ({
  portal,
  page,
}) => {
  await open(page);
  await cellOf(page, 'Code Signing', '日本語').click();
  await page.reload();
  const item = page.getByRole('dialog').getByRole('listitem');
  await expect(item).toContainText(
    /^Signing keys · behind.*Changed: WhereMissing: Revoking$/,
  );
  await expect(item.getByRole('link', { name: /Edit/ })).toHaveAttribute(
    'href',
    'https://git.example.com/signing/edit/main/docs/ja/keys.md',
  );
  await item.getByRole('link', { name: 'Read side by side' }).click();
  await portal.expectAt(reader('signing', 'ja/keys/?beside=en'));
  await expect(portal.content.getByText('Keep it in Lisbon')).toBeVisible();
});

test('a title stays text, in the list and in its CSV', async ({ page }) => {
  const title = '=HYPERLINK("x") <b>';
  await page.route('**/onboarding/search/search_index.json', route =>
    route.fulfill({
      json: {
        docs: [
          {
            location: 'training/',
            title: title.replace('<', '&lt;'),
            text: '',
          },
        ],
      },
    }),
  );
  await open(page);
  await cellOf(page, 'Onboarding', '日本語').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText(
    `${title} · missing`,
  );
  expect(await saveCsv(page)).toContain(
    `"Onboarding","ja","'=HYPERLINK(""x"") <b>","missing","","${new URL(reader('onboarding', 'training/'), page.url())}"`,
  );
});

test('forty languages scroll under the titles, and not the page', async ({
  portal,
  page,
}) => {
  const folders =
    'af ar bg bn ca cs cy da de el es et eu fa fi fr gl he hi hr hu id is ja ko lt lv nb nl pl pt ro ru sk sl sv th tr uk vi'.split(
      ' ',
    );
  await portal.backend.editMetadata('intranet', metadata => ({
    ...metadata,
    files: ['.', ...folders].flatMap(folder =>
      ['', 'a/', 'b/'].map(path =>
        `${folder}/${path}index.html`.replace('./', ''),
      ),
    ),
  }));
  await open(page, '?q=intranet');
  await expect(page.getByRole('columnheader')).toHaveCount(41);
  await cellOf(page, 'Intranet', 'Tiếng Việt').focus();
  await expect(titlesOf(page)).toBeInViewport();
  await expect(page.getByRole('searchbox')).toBeInViewport();
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth),
  ).toBeLessThanOrEqual(1440);
});
