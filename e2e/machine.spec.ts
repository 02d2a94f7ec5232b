import { expectNoViolations, inContent } from './support/axe';
import {
  answerWith,
  expectFinished,
  labelOf,
  mockProvider,
  quoted,
  turnOn,
} from './support/machine';
import { expect, Portal, reader, tab, test } from './support/portal';

const PRINTING = reader('intranet', 'printing/');
const LONG = `<h1>Long</h1>${Array.from({ length: 120 }, (_, n) => `<p>Paragraph ${n}</p>`).join('')}`;

const offer = ({ page }: Portal) =>
  page.getByRole('button', { name: 'Translate by machine', exact: true });

test('a copy is translated when asked, until people have the page or the reader has had enough', async ({
  portal,
  page,
}) => {
  const batches = await mockProvider(portal);
  await portal.open(reader('runbooks', 'ar/certificates/'));
  await expect(offer(portal)).toBeVisible();
  await portal.settle();
  expect(batches).toEqual([]);

  await offer(portal).click();
  await portal.expectContent('«Renew a certificate»');
  await expect(portal.content).toHaveAttribute('dir', 'rtl');
  await expect(portal.notice).toHaveText(
    /^[^«]*Machine translation into العربية/,
  );
  const paid = batches.flat().length;

  const nav = (path: string) =>
    page.locator(`.md-nav--primary a[href$="/ar/${path}"]`).last();
  await nav('failover/').click();
  await portal.expectContent(/\p{Script=Arabic}/u);
  await expect(labelOf(portal)).toHaveCount(0);
  await nav('certificates/').click();
  await portal.expectContent('«Renew a certificate»');
  await expectFinished(portal);
  expect(batches.flat()).toHaveLength(paid);

  await labelOf(portal).getByRole('button').click();
  await portal.expectContent(/^Renew a certificate/);
  await expect(portal.content).toHaveAttribute('lang', 'en');
  await expect(portal.notice).toContainText('not translated yet');
  const stored = await page.evaluate(async () =>
    JSON.stringify([
      localStorage,
      sessionStorage,
      history.state,
      await caches.keys(),
      await indexedDB.databases(),
    ]),
  );
  expect(stored).not.toContain('Renew');
});

test('a stale and a missing section are each translated alone', async ({
  portal,
  page,
}) => {
  const batches = await mockProvider(portal);
  await portal.open(reader('signing', 'ja/keys/'));
  const marks = portal.content.locator('[data-translations-mark]');
  await expect(marks).toHaveCount(2);
  await expect(offer(portal)).toHaveCount(0);
  await marks.first().click();
  await offer(portal).click();
  const changed = portal.content.getByText('«Keep it in Lisbon');
  await expect(changed).toHaveAttribute('lang', 'ja');
  expect(batches.flat()).toEqual(['Where', expect.stringContaining('Lisbon')]);

  await marks.last().click();
  await offer(portal).click();
  const fold = portal.content.locator('[data-translations-fold]');
  await expect(fold.getByText('«Revoking»')).toBeVisible();
  await expect(fold.getByText('keys revoke', { exact: true })).toBeVisible();
  await expect(labelOf(portal)).toHaveCount(2);
  await expectNoViolations(page, inContent('[role=note]'));

  await labelOf(portal)
    .first()
    .getByRole('button', { name: 'Show original' })
    .click();
  await expect(portal.content.getByText(/^Keep it in Lisbon/)).toHaveAttribute(
    'lang',
    'en',
  );
});

test('any language can be chosen but those that people have written', async ({
  portal,
  page,
}) => {
  await mockProvider(portal);
  await portal.prefer({ language: 'ja', dismissed: ['ja'] });
  await portal.open(reader('incidents', 'response/'));
  await portal.openMenu();
  await portal.menu.getByRole('menuitem', { name: /by machine into/ }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('option')).toHaveText([
    /^French/,
    /^German/,
    /^Spanish/,
  ]);
  await expect(dialog.locator('..')).toHaveCSS('opacity', '1');
  await expectNoViolations(page, '[role=dialog]');
  await dialog.getByRole('combobox').selectOption('de');
  await dialog.getByRole('button', { name: 'Translate' }).click();
  await expect(portal.content).toHaveAttribute('lang', 'de');
});

test.describe('for a reader of Spanish', () => {
  test.use({ locale: 'es' });

  test('forbidden text is not sent while TechDocs shows it as the next entity’s', async ({
    portal,
    page,
  }) => {
    const batches = await mockProvider(portal);
    const link = (name: string) => `<a href="${reader(name)}">On</a>`;
    await portal.backend.annotate('handbook', {
      'machine-translation': 'false',
    });
    await portal.backend.editPage(
      'intranet',
      '',
      `<h1>Open</h1>${link('handbook')}`,
    );
    await portal.backend.editPage(
      'handbook',
      '',
      `<h1>Secret</h1>${link('travel')}`,
    );
    await portal.backend.editPage('travel', '', '<h1>Trips</h1>');
    // The first request is TechDocs' own.
    const arrival = Promise.withResolvers<void>();
    await page.route(
      '**/travel/index.html',
      route => arrival.promise.then(() => route.fallback()),
      { times: 1 },
    );

    await portal.open(reader('intranet'));
    await turnOn(portal);
    await portal.content.getByRole('link', { name: '«On»' }).click();
    await portal.expectContent('Secret');
    await expect(labelOf(portal)).toContainText('may not be translated');
    await portal.content.getByRole('link', { name: 'On' }).click();
    await expect(labelOf(portal)).toContainText('1 passage could not be');
    await portal.expectContent(/^Secret/);
    arrival.resolve();
    await portal.expectContent('«Trips»');
    expect(batches.flat()).toEqual(['Open', 'On', 'Trips']);
  });

  test('what is in view comes first, and it can be cancelled', async ({
    portal,
  }) => {
    const rest = Promise.withResolvers<void>();
    const batches = await mockProvider(portal, texts =>
      texts.includes('Paragraph 60') ? undefined : rest.promise,
    );
    await portal.backend.editPage('intranet', '', LONG);
    await portal.open(reader('intranet'));
    await portal.scrollTo(portal.content.getByText('Paragraph 60'));
    await turnOn(portal);
    await expect(portal.content.getByText('«Paragraph 60»')).toBeInViewport();
    await expect(labelOf(portal).getByRole('progressbar')).toBeVisible();
    await expect(portal.button).toHaveAccessibleDescription(/Translating/);
    await expect.poll(() => batches).toHaveLength(2);

    await labelOf(portal).getByRole('button', { name: 'Cancel' }).click();
    rest.resolve();
    await portal.settle();
    await expect(portal.content).not.toContainText('«');
    expect(batches).toHaveLength(2);
  });

  test('side by side has the original beside it', async ({ portal }) => {
    await mockProvider(portal);
    await portal.open(PRINTING);
    await turnOn(portal);
    await expectFinished(portal);
    await portal.openMenu();
    await portal.menu
      .getByRole('menuitemcheckbox', { name: /side by side/ })
      .click();
    const prices = portal.content.getByRole('heading', { name: /Prices/ });
    await expect(prices).toHaveText(['«Prices»¶', 'Prices¶']);
    const [own, other] = await portal.boxesOf(prices.first(), prices.last());
    expect(other.y).toBeCloseTo(own.y, 0);
    await expect(portal.content.locator('[data-gap]')).toHaveCount(0);

    await labelOf(portal).getByRole('button').click();
    await portal.expectAt(PRINTING);
    await expect(prices).toHaveText(['Prices¶']);
  });
});
