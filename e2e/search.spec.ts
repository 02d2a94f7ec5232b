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
    const results = await portal.search('記録係');
    await expect(results.locator('mark')).toHaveText(['記録係']);
    await results.click();
    await portal.expectAt(at('incidents', 'ja/response/#_5'));
    await expect(
      portal.content.getByRole('heading', { name: '役割' }),
    ).toBeInViewport();
    expect(fetched).toHaveLength(1);
    expect(asked).toEqual([]);
  });

  test(`the box in the ${where} finds what a linked entity lacks in its original`, async ({
    portal,
  }) => {
    await portal.open(at('billing-de'));
    await expect(await portal.search('rechnung')).toHaveCount(2);
    const results = await portal.search('refund');
    await expect(results).toHaveText([/Refunds \(Not translated yet\)/]);
    await results.click();
    await portal.expectAt(at('billing', 'refunds/'));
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

test('docs in Japanese alone are searched too', async ({ portal }) => {
  await portal.configure({
    sitefiles: {
      demo: false,
      alone: { entity: 'handbook-ja', language: 'ja' },
    },
  });
  await portal.open(reader('handbook-ja'));
  await portal.page.waitForLoadState('networkidle');
  await portal.page.getByPlaceholder(/^Search.*docs/).fill('責任者');
  await expect(portal.page.getByRole('option')).toHaveText([
    /エスカレーション/,
  ]);
});

for (const [when, name, prepare] of [
  ['for docs in one language', 'intranet', async () => {}],
  [
    'when it is turned off',
    'handbook',
    (portal: Portal) => portal.configure({ search: false }),
  ],
  [
    'when the index fails',
    'handbook',
    ({ page }: Portal) =>
      page.route(INDEX, route => route.fulfill({ body: '<html>' })),
  ],
] as const) {
  test(`Backstage's search answers ${when}`, async ({ portal, page }) => {
    await prepare(portal);
    await page.route(BACKSTAGE, route =>
      route.fulfill({
        json: {
          results: [
            {
              type: 'techdocs',
              document: { title: 'From Backstage', text: '', location: '/' },
            },
          ],
        },
      }),
    );
    await portal.open(reader(name));
    await page.waitForLoadState('networkidle');
    await page.getByPlaceholder('Search docs').fill('the');
    await expect(page.getByRole('option')).toHaveText(['From Backstage']);
  });
}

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
