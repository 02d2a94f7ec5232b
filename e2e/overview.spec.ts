import { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, metadataOf, reader, test } from './support/portal';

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
    '50% · Runbooks · Français · 2 translated, 1 outdated, 1 missing',
  );
  await expect(cellOf(page, 'Code Signing', 'Deutsch')).toHaveAccessibleName(
    /1 translated, 1 outdated/,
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
  // 2 of 4 pages, 3 of 3 and 2 of 2.
  await expect(page.getByRole('row', { name: /^Total/ })).toContainText('77%');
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
    /^Signing keys · outdated.*Changed: WhereMissing: Revoking$/,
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

test('a work list without its titles still names its pages, and says so', async ({
  page,
}) => {
  await page.route('**/search_index.json', route =>
    route.fulfill({ status: 500 }),
  );
  await open(page);
  await cellOf(page, 'Runbooks', 'Français').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Some titles or sections are unknown.*Certificates · missing/,
  );
});

test('builds are read a few at a time, with progress, and only here', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route('**/metadata/techdocs/**', route =>
    answer.promise.then(() => route.fallback()),
  );
  const asked = portal.watchRequests(/metadata\/techdocs/);
  await page.goto('/translations');
  await expect(page.getByText(/^Read: 0 of \d+/)).toBeVisible();
  await expect.poll(() => asked).toHaveLength(4);

  await page.getByRole('tab', { name: 'Public docs' }).click();
  await expect(page.getByText('Kubernetes').first()).toBeVisible();
  answer.resolve();
  await portal.settle();
  expect(asked).toHaveLength(4);
});

test('a large catalog has rows before it is listed in full', async ({
  portal,
  page,
}) => {
  const rest = Promise.withResolvers<void>();
  const documented = (name: string) => ({
    kind: 'Component',
    metadata: { name, annotations: { 'backstage.io/techdocs-ref': 'dir:.' } },
  });
  const unbuilt = Array.from({ length: 99 }, (_, n) => `unbuilt-${n}`);
  await page.route(metadataOf('unbuilt-*'), route =>
    route.fulfill({ status: 404 }),
  );
  await portal.routeCatalog(async route => {
    const url = route.request().url();
    if (url.includes('limit=100'))
      return route.fulfill({ json: ['runbooks', ...unbuilt].map(documented) });
    if (url.includes('techdocs-ref')) await rest.promise;
    return route.fallback();
  });
  await page.goto('/translations');
  await expect(cellOf(page, 'Runbooks', 'Français')).toHaveText('50%');
  await expect(page.getByText(/Not built.*: 99/)).toBeVisible();
  await expect(page.getByRole('button', { name: /CSV/ })).toBeDisabled();

  rest.resolve();
  await expect(cellOf(page, 'Onboarding', '日本語')).toHaveText('75%');
  await expect(page.getByRole('button', { name: /CSV/ })).toBeEnabled();
});

test('a failing site costs only its row, and can be tried again', async ({
  page,
}) => {
  for (const name of ['onboarding', 'billing-de'])
    await page.route(metadataOf(name), route => route.fulfill({ status: 500 }));
  await open(page);
  const failed = page.getByRole('row').filter({ hasText: 'Could not be read' });
  await expect(failed.locator('bdi')).toHaveText(['Billing', 'Onboarding']);
  await expect(cellOf(page, 'Billing', 'Français')).toHaveText('100%');
  await expect(failed.locator('a[hreflang=de]')).toHaveText('Not counted');

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(cellOf(page, 'Onboarding', '日本語')).toHaveText('75%');
  await expect(failed).toHaveCount(0);
});

test('links only to what the build has', async ({ portal, page }) => {
  await portal.editMetadata('security', metadata => ({
    ...metadata,
    files: ['index.html', 'en/passwords/index.html', 'tw/passwords/index.html'],
  }));
  await open(page, '?q=security');
  await expect(page.locator('tbody a')).toHaveAttribute(
    'href',
    reader('security', 'en/passwords/'),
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
  await portal.editMetadata('intranet', metadata => ({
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
