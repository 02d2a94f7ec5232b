import { expectLanguageFilter } from '../support/languageFilter';
import {
  expect,
  overview,
  reader as usualReader,
  test,
} from '../support/portal';

const isRelocated = process.env.SCENARIO === 'relocated';
const base = isRelocated ? '/portal' : '';
const reader = (name: string, path = '') =>
  isRelocated
    ? `/portal/manuals/default/Component/${name}/${path}`
    : usualReader(name, path);
const tab = (name: string, path = '') =>
  `${base}${overview(name)}/docs/${path}`;

// A stock backend would rebuild a site every minute, under the tests' feet.
test.beforeEach(({ context }) =>
  context.route('**/api/techdocs/sync/**', route =>
    route.fulfill({
      contentType: 'text/event-stream',
      body: 'event: finish\ndata: {"updated":false}\n\n',
    }),
  ),
);

for (const [place, at] of Object.entries({ reader, tab })) {
  test(`the ${place} switches to the same section, and Back returns`, async ({
    portal,
    page,
  }) => {
    await portal.open(at('handbook', 'guide/install/#usage'));
    await expect(portal.button).toHaveCount(1);
    await portal.openMenu();
    await expect(portal.item('ja')).toHaveAttribute(
      'href',
      at('handbook-ja', 'guide/install/#usage'),
    );
    await expect(portal.item('ja')).not.toContainText('not verified');
    await portal.item('ja').click();
    await expect(page).toHaveURL(
      url =>
        url.pathname === at('handbook-ja', 'guide/install/') &&
        /^#_\d$/.test(url.hash),
    );
    await portal.expectContent('インストール');
    await page.goBack();
    await portal.expectAt(at('handbook', 'guide/install/#usage'));
    await portal.expectContent('Install');
  });
}

for (const [place, at] of Object.entries({ reader, tab })) {
  test(`the ${place}’s search box finds Japanese`, async ({ portal }) => {
    await portal.open(at('handbook-ja'));
    await (
      await portal.search('責任者')
    )
      .filter({ hasText: 'エスカレーション' })
      .click();
    await portal.expectAt(at('handbook-ja', 'guide/toban/#_2'));
  });
}

test('the switcher has the colour of the header’s title', async ({
  portal,
  page,
}) => {
  await portal.open(reader('handbook'));
  const title = page
    .getByRole('heading', { name: 'Engineering Handbook' })
    .first();
  const isLight = (element: Element) =>
    Number(/\d+/.exec(getComputedStyle(element).color)) > 127;
  expect(await portal.button.evaluate(isLight)).toBe(
    await title.evaluate(isLight),
  );
});

test('a translation is found through the catalog', async ({ portal }) => {
  await portal.open(reader('billing', 'invoices/'));
  await portal.switchTo('fr');
  await portal.expectAt(reader('billing-fr', 'invoices/'));
  await portal.expectContent('Factures');
  await portal.openMenu();
});

test('no answer of the catalog holds an unrelated entity', async ({
  portal,
}) => {
  const answers = portal.backend.watchCatalog();
  await portal.open(reader('billing'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'de', 'es', 'fr']);
  expect(new Set((await Promise.all(answers)).flat())).toEqual(
    new Set(['billing-de', 'billing-es', 'billing-fr', 'madrid-office']),
  );
});

test('a copy of the original says so', async ({ portal }) => {
  await portal.open(reader('runbooks', 'ar/restore/'));
  await expect(portal.notice).toContainText('not translated yet');
});

test('a copy is translated by machine', async ({ portal, page }) => {
  await page.addInitScript(() => {
    const translate = async text => `By machine: ${text}`;
    Object.assign(window, {
      Translator: {
        availability: async () => 'available',
        create: async () => ({ translate }),
      },
    });
  });
  await portal.open(reader('runbooks', 'fr/certificates/'));
  await portal.notice
    .getByRole('button', { name: 'Translate by machine' })
    .click();
  await portal.expectContent('By machine: Renew a certificate');
  await expect(portal.notice).toContainText('by your browser');
});

test('the card counts pages, and links to the translation', async ({
  portal,
  page,
}) => {
  await page.goto(base + overview('handbook'));
  await expect(portal.card).toContainText(
    '4 translated (unchecked), 1 missing',
  );
  await portal.card.scrollIntoViewIfNeeded();
  await expect(portal.card.locator('a[hreflang="ja"]').first()).toHaveAttribute(
    'href',
    reader('handbook-ja'),
  );
});

test('the sidebar leads to the directory', async ({ portal, page }) => {
  await portal.open(reader('handbook'));
  await page.getByRole('link', { name: 'Translations' }).click();
  await page.getByRole('button', { name: /Runbooks · Français/ }).click();
  await expect(page.getByRole('dialog')).toContainText(
    'Renew a certificate · missing',
  );
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('tab', { name: 'Try an address' }).click();
  await page
    .getByLabel('Address of a documentation page')
    .fill(new URL(reader('handbook', 'guide/on-call/'), page.url()).href);
  await expect(
    page.locator(`a[href="${reader('handbook-ja', 'guide/toban/')}"]`),
  ).toBeVisible();
});

test('the search page has a language filter', ({ portal }) =>
  expectLanguageFilter(portal.page, base));
