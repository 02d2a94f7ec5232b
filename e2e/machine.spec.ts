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

test('nothing of it is offered or loaded unless a provider is listed', async ({
  portal,
}) => {
  await portal.open(reader('runbooks', 'fr/certificates/'));
  await expect(portal.notice).toContainText('not translated yet');
  await portal.openMenu();
  await portal.settle();
  await expect(portal.page.getByText(/by machine/)).toHaveCount(0);
});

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

test('a page that is not found opens the original translated, and leads on to people’s work', async ({
  portal,
  page,
}) => {
  await mockProvider(portal);
  await page.goto(tab('onboarding', 'ja/training/'));
  await offer(portal).click();
  await portal.expectAt(tab('onboarding', 'training/'));
  await portal.expectContent('«Training»');

  await page
    .locator('.md-nav--primary a[href$="/docs/laptop/"]')
    .last()
    .click();
  await portal.expectAt(tab('onboarding', 'ja/laptop/'));
  await portal.switchTo('en');
  await portal.expectAt(tab('onboarding', 'laptop/'));
  await portal.expectContent(/^[\w ]+¶$/);
  await expect(labelOf(portal)).toHaveCount(0);
});

test('a stale and a missing section are each translated alone', async ({
  portal,
  page,
}) => {
  const batches = await mockProvider(portal);
  await portal.open(reader('signing', 'ja/keys/'));
  await expect(offer(portal)).toHaveCount(2);
  await portal.content.locator('h2').getByText('Translate by machine').click();
  const changed = portal.content.getByText('«Keep it in Lisbon');
  await expect(changed).toHaveAttribute('lang', 'ja');
  expect(batches.flat()).toEqual([expect.stringContaining('Lisbon'), 'Where']);

  await offer(portal).click();
  const fold = portal.content.locator('details');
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

test('an original’s annotation forbids it for its translations too', async ({
  portal,
}) => {
  await mockProvider(portal);
  await portal.routeCatalog(async route => {
    const body = (await (await route.fetch()).text()).replace(
      /"name":"signing"(.*?)"annotations":{|"annotations":{(?=[^}]*\/signing\/)/,
      '$&"techdocs-translations/machine-translation":"no",',
    );
    await route.fulfill({ contentType: 'application/json', body });
  });
  await portal.open(reader('signing-de', 'schluessel/'));
  await expect(portal.content.locator('details')).toBeVisible();
  await portal.openMenu();
  await portal.settle();
  await expect(portal.page.getByText(/by machine/)).toHaveCount(0);
});

test.describe('for a reader of Spanish', () => {
  test.use({ locale: 'es' });

  test('it stops at docs that forbid it', async ({ portal, page }) => {
    const batches = await mockProvider(portal);
    await portal.annotate('handbook', { 'machine-translation': 'false' });
    await portal.editPage(
      'intranet',
      '',
      `<h1>Links</h1><a href="${reader('handbook')}">On</a>`,
    );
    await portal.open(reader('intranet'));
    await turnOn(portal);
    await portal.content.getByRole('link', { name: '«On»' }).click();
    await expect(labelOf(portal)).toContainText('may not be translated');
    await page.waitForLoadState('networkidle');
    expect(batches).toHaveLength(1);
  });

  test('forbidden text is not sent while TechDocs shows it as the next entity’s', async ({
    portal,
    page,
  }) => {
    const batches = await mockProvider(portal);
    const link = (name: string) => `<a href="${reader(name)}">On</a>`;
    await portal.annotate('handbook', { 'machine-translation': 'false' });
    await portal.editPage('intranet', '', `<h1>Open</h1>${link('handbook')}`);
    await portal.editPage('handbook', '', `<h1>Secret</h1>${link('travel')}`);
    await portal.editPage('travel', '', '<h1>Trips</h1>');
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

  test('nothing is sent of a translation whose original is withheld', async ({
    portal,
  }) => {
    const batches = await mockProvider(portal);
    await portal.annotate('travel', { origin: 'secret-by-sitefile' });
    await portal.editPage(
      'intranet',
      '',
      `<h1>Links</h1><a href="${reader('travel')}">On</a>`,
    );
    await portal.open(reader('intranet'));
    await turnOn(portal);
    await portal.content.getByRole('link', { name: '«On»' }).click();
    await expect(labelOf(portal)).toContainText('may not be translated');
    await portal.settle();
    expect(batches).toHaveLength(1);
  });

  test('with the catalog down it says so, and goes on after a retry', async ({
    portal,
  }) => {
    const batches = await mockProvider(portal);
    await portal.editPage(
      'intranet',
      '',
      `<h1>Links</h1><a href="${reader('travel')}">On</a>`,
    );
    await portal.editPage('travel', '', '<h1>Trips</h1>');
    await portal.open(reader('intranet'));
    await turnOn(portal);
    await expectFinished(portal);
    const mend = await portal.routeCatalog(route =>
      route.fulfill({ status: 503 }),
    );
    await portal.content.getByRole('link', { name: '«On»' }).click();
    await expect(labelOf(portal)).toContainText('catalog could not say');
    await expect(labelOf(portal).getByRole('progressbar')).toHaveCount(0);
    expect(batches).toHaveLength(1);

    await mend();
    await labelOf(portal).getByRole('button', { name: 'Try again' }).click();
    await portal.expectContent('«Trips»');
  });

  test('what is in view comes first, the label stays in view, and it can be cancelled', async ({
    portal,
  }) => {
    const rest = Promise.withResolvers<void>();
    const batches = await mockProvider(portal, texts =>
      texts.includes('Paragraph 60') ? undefined : rest.promise,
    );
    await portal.editPage('intranet', '', LONG);
    await portal.open(reader('intranet'));
    await portal.scrollTo(portal.content.getByText('Paragraph 60'));
    await turnOn(portal);
    await expect(portal.content.getByText('«Paragraph 60»')).toBeInViewport();
    await expect(labelOf(portal).getByRole('progressbar')).toBeInViewport();
    await expect.poll(() => batches).toHaveLength(2);

    await labelOf(portal).getByRole('button', { name: 'Cancel' }).click();
    rest.resolve();
    await portal.settle();
    await expect(portal.content).not.toContainText('«');
    expect(batches).toHaveLength(2);
  });

  test('a failure half way leaves the rest in the original, and a retry pays only for that', async ({
    portal,
  }) => {
    let isSpent = true;
    const answered: string[] = [];
    await mockProvider(portal, texts => {
      if (isSpent && !texts.includes('Long'))
        return { status: 429, json: { error: 'Slowdown: 9 per 1 day' } };
      answered.push(...texts);
      return undefined;
    });
    await portal.editPage('intranet', '', LONG);
    await portal.open(reader('intranet'));
    await turnOn(portal);
    await expect(labelOf(portal)).toContainText(
      'quota is used up, so the rest is in the original',
    );
    await portal.expectContent('«Long»');
    const last = portal.content.getByText('Paragraph 119');
    await expect(last).toHaveAttribute('lang', 'en');

    isSpent = false;
    await labelOf(portal).getByRole('button', { name: 'Try again' }).click();
    await expectFinished(portal);
    await expect(last).toHaveText('«Paragraph 119»');
    expect(answered).toHaveLength(121);
  });

  test('an answer can add no markup', async ({ portal }) => {
    const IMAGE = '<img src=x onerror="document.title=1">';
    const hostile = { Prices: 'X7', Paper: IMAGE };
    await mockProvider(portal, texts =>
      answerWith(texts.map(text => hostile[text] ?? quoted(text))),
    );
    await portal.open(PRINTING);
    await turnOn(portal);
    await expectFinished(portal);
    await expect(labelOf(portal)).toContainText(
      '1 passage could not be translated',
    );
    await expect(portal.content.locator('#prices')).toHaveText('Prices¶');
    await expect(portal.content.locator('th').first()).toHaveText(IMAGE);
    await expect(portal.content.locator('img')).toHaveCount(0);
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
    await expect(prices).toHaveText(['«Prices»¶', 'Prices']);
    const [own, other] = await Promise.all(
      (await prices.all()).map(each => each.boundingBox()),
    );
    expect(other!.y).toBeCloseTo(own!.y, 0);
    await expect(portal.content.locator('[data-gap]')).toHaveCount(0);

    await labelOf(portal).getByRole('button').click();
    await portal.expectAt(PRINTING);
    await expect(prices).toHaveText(['Prices¶']);
  });
});
