import { expectLanguageFilter } from './support/languageFilter';
import { expect, Portal, reader, tab, test } from './support/portal';

const INDEX = /search_index\.json/;
const BACKSTAGE = /\/api\/search\/query.*term=[^&]/;

for (const [where, at] of Object.entries({ header: reader, tab })) {
  test(`the box in the ${where} finds a word in mid-sentence, and opens its section`, async ({
    portal,
    page,
  }) => {
    const fetched = portal.watchRequests(INDEX);
    const asked = portal.watchRequests(BACKSTAGE);
    await portal.open(at('incidents', 'ja/'));
    await expect(portal.button).toBeVisible();
    await page.waitForLoadState('networkidle');
    expect(fetched).toEqual([]);

    // Three languages have this word.
    await expect(await portal.search('grafana')).toHaveText([
      /緩和.*Grafana のダッシュボード/,
    ]);
    const best = (await portal.search('記録係')).first();
    await expect(best.locator('mark')).toHaveText(['記録係']);
    await best.click();
    await portal.expectAt(at('incidents', 'ja/response/#_5'));
    await expect(
      portal.content.getByRole('heading', { name: '役割' }),
    ).toBeInViewport();
    expect(fetched).toHaveLength(1);
    expect(asked).toEqual([]);
  });
}

for (const [where, at] of Object.entries({ header: reader, tab })) {
  test(`the box in the ${where} fetches the index on focus, and lists nothing until it has arrived`, async ({
    portal,
    page,
  }) => {
    const arrival = Promise.withResolvers<void>();
    await page.route(INDEX, route =>
      arrival.promise.then(() => route.fallback()),
    );
    await portal.open(at('incidents', 'ja/'));
    await expect(portal.button).toBeVisible();
    const asked = page.waitForRequest(INDEX);
    await page.getByPlaceholder(/^Search.*docs/).focus();
    await asked;

    const results = await portal.search('記録係');
    const loading = page
      .getByText('Searching...')
      .or(page.getByRole('combobox').getByRole('progressbar'));
    await expect(loading).toBeVisible();
    await expect(page.getByText('No results found')).toBeHidden();
    await expect(results.filter({ hasNotText: /^Searching/ })).toHaveCount(0);
    await page.keyboard.press('Enter');
    await portal.expectAt(at('incidents', 'ja/'));
    arrival.resolve();
    await expect(results.first().locator('mark')).toHaveText(['記録係']);
    await portal.search('zzzzzz');
    await expect(page.getByText('No results found').first()).toBeVisible();
  });
}

test('with static-i18n, a copy is found once, through the original, and opens in the language', async ({
  portal,
}) => {
  await portal.open(reader('runbooks', 'fr/'));
  await expect(await portal.search('etapes')).toHaveText([/Bascule › Étapes/]);
  const results = await portal.search('certificate');
  await expect(results).toHaveText([/Not translated yet/]);
  await results.click();
  await portal.expectAt(reader('runbooks', 'fr/certificates/'));

  // That page is translated, so its English text is not searched.
  await expect(await portal.search('standby')).toHaveText([
    'No results found.',
  ]);
});

test('an excerpt stays text', async ({ portal, page }) => {
  const docs = [
    {
      location: '',
      title: '<i>Title</i>',
      text: 'Write <img src=x> as markup',
    },
  ];
  await page.route(INDEX, route => route.fulfill({ json: { docs } }));
  await portal.open(reader('onboarding'));
  await expect(await portal.search('markup')).toHaveText([
    /<i>Title<\/i>.*<img src=x> as markup/,
  ]);
});

test('the demo’s docs are in the portal’s own search', async ({ request }) => {
  const headers = { authorization: 'Bearer browser-tests' };
  const search = async () =>
    (
      await (
        await request.get('/api/search/query?term=Launchpad', { headers })
      ).json()
    ).results;
  await expect
    .poll(search, { timeout: 50_000 })
    .toContainEqual(expect.objectContaining({ type: 'techdocs' }));
});

test('the search page’s filter keeps one language, and is absent without the module', async ({
  page,
  portal,
}) => {
  await expectLanguageFilter(page, '');
  await page.route('**/api/search/techdocs-translations/**', route =>
    route.fulfill({ status: 404 }),
  );
  await page.reload();
  await expect(page.getByText('Lifecycle', { exact: true })).toBeVisible();
  await portal.settle();
  await expect(page.getByText('Language', { exact: true })).toHaveCount(0);
});
