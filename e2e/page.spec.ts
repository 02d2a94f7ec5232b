import { expect, metadataOf, reader, tab, test } from './support/portal';

const CHIP = 'a.techdocs-translations-chip';

test('a copy says so, and carries the original’s language', async ({
  portal,
}) => {
  await portal.open(reader('runbooks', 'ar/restore/'));
  await expect(portal.notice).toContainText('not translated yet');
  await expect(portal.notice).not.toContainText('Read the original');
  await expect(
    portal.notice.getByRole('link', { name: /Help translate/ }),
  ).toHaveAttribute('href', 'https://git.example.com/runbooks');
  await expect(portal.content).toHaveAttribute('lang', 'en');
  await expect(portal.content).toHaveAttribute('dir', 'ltr');
  await portal.openMenu();
  await expect(portal.item('en')).toHaveAttribute(
    'href',
    reader('runbooks', 'restore/'),
  );
  await portal.page.waitForLoadState('networkidle');
  await expect(portal.page.getByText('available in English')).toHaveCount(0);
});

test('a notice that comes after a long text is seen, and moves or hides none of it', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route(metadataOf('runbooks'), route =>
    answer.promise.then(() => route.continue()),
  );
  await portal.editPage(
    'runbooks',
    'fr/restore/',
    `<h1>Restaurer</h1>${'<p>Une étape.</p>'.repeat(60)}`,
  );
  await portal.open(tab('runbooks', 'fr/restore/'));
  const offset = () =>
    portal.content.evaluate(
      text =>
        text.querySelector('h1')!.getBoundingClientRect().top -
        text.getBoundingClientRect().top,
    );
  const before = await offset();
  answer.resolve();
  await expect(portal.notice).toBeVisible();
  // TechDocs now renders the page anew, at first without its styles.
  await portal.settle();
  await expect(portal.notice).toBeInViewport({ ratio: 1 });
  expect(await offset()).toBe(before);

  await page.mouse.move(700, 600);
  await page.mouse.wheel(0, 10_000);
  const last = portal.content.getByText('Une étape.').last();
  await expect(last).toBeInViewport();
  await expect(portal.notice).toBeInViewport({ ratio: 1 });
  await last.click({ trial: true });
});

test('a notice that comes before the text stands above the title', async ({
  portal,
}) => {
  await portal.open(reader('runbooks', 'fr/restore/'));
  await expect(portal.notice).toBeVisible();
  await portal.switchTo('ar');
  await expect(portal.content.locator('> :first-child')).toContainText(
    'not translated yet',
  );
});

test('a right-to-left page is marked up as such, and no sidebar covers it', async ({
  portal,
  page,
}) => {
  await portal.open(reader('runbooks', 'ar/failover/'));
  await expect(portal.content).toHaveAttribute('dir', 'rtl');
  await expect(portal.content).toHaveAttribute('lang', 'ar');
  await expect(portal.notice).toHaveCount(0);
  const text = (await portal.content.boundingBox())!;
  const navigation = (await page
    .locator('.md-sidebar--primary')
    .boundingBox())!;
  expect(navigation.x + navigation.width).toBeLessThanOrEqual(text.x);
});

test('nothing of ours is printed', async ({ portal, page }) => {
  await portal.prefer({ language: 'ja' });
  for (const [path, parts] of [
    [
      reader('handbook', 'guide/install/'),
      [portal.button, page.locator(CHIP).first(), page.getByText('日本語でも')],
    ],
    [reader('runbooks', 'fr/restore/'), [portal.notice]],
  ] as const) {
    await page.emulateMedia({ media: 'screen' });
    await portal.open(path);
    for (const part of parts) await expect(part).toBeVisible();
    await page.emulateMedia({ media: 'print' });
    for (const part of parts) await expect(part).toBeHidden();
  }
});

test('a notice that comes late is held at the window’s foot, until it is sent to its place', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route('**/techdocs_translations.json', route =>
    answer.promise.then(() => route.fallback()),
  );
  await portal.open(reader('signing-de', 'schluessel/'));
  answer.resolve();
  const title = portal.content.locator('h1');
  const isAboveTitle = async () =>
    (await portal.notice.boundingBox())!.y < (await title.boundingBox())!.y;
  await expect(portal.notice).toContainText('2 sections');
  expect(await isAboveTitle()).toBe(false);

  await portal.content.getByRole('button', { name: 'Dismiss' }).click();
  await expect.poll(isAboveTitle).toBe(true);
});
