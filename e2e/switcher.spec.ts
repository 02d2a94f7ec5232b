import { expect, reader, tab, test } from './support/portal';

for (const [where, at] of [
  ['header', reader],
  ['Docs tab', tab],
] as const) {
  test(`switches in the ${where} without a reload, and Back returns`, async ({
    portal,
    page,
  }) => {
    await portal.open(at('handbook', 'guide/install/?os=mac'));
    await expect(portal.button).toHaveCount(1);
    await page.evaluate(() => Object.assign(window, { sameDocument: true }));

    await portal.switchTo('ja');
    await portal.expectAt(at('handbook-ja', 'guide/install/?os=mac'));
    await portal.expectContent('インストール');
    await expect(portal.button).toHaveText('日本語');

    await page.goBack();
    await portal.expectContent('Install');
    await portal.expectAt(at('handbook', 'guide/install/?os=mac'));
    expect(await page.evaluate(() => 'sameDocument' in window)).toBe(true);
  });

  test(`works in the ${where} on a page that is not found`, async ({
    portal,
    page,
  }) => {
    await page.goto(at('handbook-ja', 'guide/upgrade/'));
    await expect(page.getByText('PAGE NOT FOUND')).toBeVisible();
    await portal.switchTo('en');
    await portal.expectAt(at('handbook', 'guide/upgrade/'));
    await portal.expectContent('Upgrade');
  });
}

test('follows navigation, to a translated slug and back', async ({
  portal,
  page,
}) => {
  await portal.open(reader('handbook', 'guide/'));
  await portal.content.getByRole('link', { name: 'On call' }).click();
  await portal.expectContent('On call');
  await portal.switchTo('ja');
  await portal.expectContent('当番');
  await portal.openMenu();
  await expect(portal.item('en')).toHaveAttribute(
    'href',
    reader('handbook', 'guide/on-call/'),
  );
  await expect(
    page.getByRole('menuitem', { name: /Help translate/ }),
  ).toHaveAttribute('href', 'https://git.example.com/handbook-ja');
});

test('resolves the external address with a wildcard and a filter', async ({
  portal,
}) => {
  await portal.open(reader('payments', 'reference/createCharge/'));
  await portal.clickInContents('Errors');
  await portal.openMenu();
  await portal.expectLanguages(['en', 'fr', 'ja', 'ko']);
  await expect(portal.item('ja')).toHaveAttribute(
    'href',
    'https://ja.example.com/payments/api/create_charge.html#errors',
  );
  await expect(portal.item('ja')).toHaveAttribute('target', '_blank');
  await expect(portal.item('ko')).toContainText(
    'Korean · v3.2 · docs.example.net',
  );
});

test('there is one switcher in a reader without its header', async ({
  portal,
  page,
}) => {
  await portal.configureExtensions({
    'page:techdocs/reader': { config: { withoutHeader: true } },
  });
  await portal.open(reader('handbook'));
  await expect(
    page.getByRole('heading', { name: 'Engineering Handbook' }),
  ).toHaveCount(1);
  await portal.switchTo('ja');
  await portal.expectContent('ハンドブック');
});

for (const width of [1440, 390]) {
  test(`without the subheader addon, "Always" and the header's switcher work at ${width} px`, async ({
    portal,
    page,
  }) => {
    await page.setViewportSize({ width, height: 700 });
    await portal.configureExtensions({
      'addon:techdocs/language-subheader': false,
    });
    await portal.prefer({ language: 'ja', always: true });
    await page.goto(reader('handbook', 'guide/install/'));
    await portal.expectContent('インストール');
    await expect(page.locator('[data-techdocs-translations]')).toHaveCount(0);
    await portal.switchTo('en');
    await portal.expectContent('Install');
  });
}

test('the navigation stays below a header that is slow to return', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route('**/metadata/entity/default/component/handbook-ja', route =>
    answer.promise.then(() => route.continue()),
  );
  await portal.open(reader('handbook'));
  await portal.switchTo('ja');
  await portal.expectContent('ハンドブック');
  answer.resolve();
  await expect(portal.button).toContainText('日本語');

  const topOf = async (selector: string) =>
    (await page.locator(selector).boundingBox())!.y;
  await expect
    .poll(
      async () =>
        (await topOf('.md-sidebar--primary')) - (await topOf('.md-container')),
      { timeout: 5_000 },
    )
    .toBeGreaterThanOrEqual(-1);
});

test('a language that the browser cannot name has its own name', async ({
  portal,
}) => {
  await portal.configure({
    sitefiles: {
      wiki: { entity: 'intranet', language: 'ga' },
      'wiki-id': {
        url: 'https://id.example.org',
        language: 'id',
        origin: 'wiki',
      },
    },
  });
  await portal.open(reader('intranet'));
  await expect(portal.button).toHaveText('Gaeilge');
  await portal.openMenu();
  await expect(portal.item('id')).toContainText('Bahasa Indonesia');
});
