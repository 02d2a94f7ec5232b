import { expect, overview, reader, test } from './support/portal';

const SECRET =
  'a[hreflang=sv], a[hreflang=nl], a[hreflang=da], a[href*=secret]';

test.beforeEach(({ portal }) =>
  portal.configure({
    sitefiles: {
      bill: { entity: 'billing', language: 'en' },
      'bill-da': {
        title: 'Fakturering',
        entity: 'secret-by-sitefile',
        language: 'da',
        origin: 'bill',
        rules: '* > *',
      },
    },
  }),
);

test('the catalog has the translations that it withholds', async ({
  request,
}) => {
  const answer = await request.get(
    '/api/catalog/entities?filter=metadata.labels.confidential',
    {
      headers: { authorization: 'Bearer browser-tests' },
    },
  );
  expect(await answer.json()).toHaveLength(2);
});

test('a withheld translation is in no menu, offer or notice', async ({
  portal,
  page,
}) => {
  await portal.prefer({ language: 'sv', always: true });
  await portal.open(reader('billing'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'de', 'es', 'fr']);
  await expect(page.locator(SECRET)).toHaveCount(0);

  await page.goto(reader('billing-de', 'refunds/'));
  await expect(portal.notice.getByRole('link')).toHaveText([
    'English',
    'Français',
  ]);
});

test('a withheld translation is not on the card or in the directory', async ({
  portal,
  page,
}) => {
  await page.goto(overview('billing'));
  await expect(
    portal.card.getByRole('link', { name: 'Español' }),
  ).toBeVisible();
  await expect(portal.card.getByRole('progressbar')).toHaveCount(0);
  await expect(page.locator(SECRET)).toHaveCount(0);

  await page.goto('/translations');
  await page.getByRole('searchbox').fill('billing');
  await expect(page.getByRole('button', { name: /CSV/ })).toBeEnabled();
  await expect(page.getByRole('columnheader')).toHaveText([
    'Documents',
    'Deutsch',
    'Español',
    'Français',
  ]);
  await expect(page.locator(SECRET)).toHaveCount(0);
  await page.getByRole('tab', { name: 'Try an address' }).click();
  await page
    .getByRole('textbox', { name: /Address/ })
    .fill(reader('secret-by-sitefile'));
  await expect(page.getByText('No sitefile has a url')).toBeVisible();
});
