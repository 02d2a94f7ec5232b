import { expectNoViolations } from './support/axe';
import { expect, Portal, reader, tab, test } from './support/portal';

const KEYS = 'schluessel/';

const titleOf = ({ content }: Portal) => content.locator('h1');
const mark = ({ content }: Portal) =>
  content.getByRole('button', { name: 'Reworded' });

/** Opens a page whose status is not known until the returned function is called. */
async function openUnjudged(portal: Portal, address: string) {
  const answer = Promise.withResolvers<void>();
  await portal.configure({ compare: false });
  await portal.prefer({ language: 'de' });
  await portal.page.route('**/techdocs_translations.json', route =>
    answer.promise.then(() => route.fallback()),
  );
  await portal.open(address);
  await expect(portal.button).toBeVisible();
  return async () => {
    answer.resolve();
    await expect(portal.notice).toContainText('2 sections');
    await portal.settle();
  };
}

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

for (const [where, at] of Object.entries({ reader, tab })) {
  test(`in the ${where}, a late status moves no text, and begins where the text does`, async ({
    portal,
  }) => {
    const judge = await openUnjudged(portal, at('signing-de', KEYS));
    const before = await titleOf(portal).boundingBox();
    await judge();
    const [title, line] = await portal.boxesOf(titleOf(portal), portal.notice);
    expect(title).toMatchObject(before!);
    expect(line.bottom).toBeLessThanOrEqual(title.top);
    expect(Math.abs(line.x - title.x)).toBeLessThan(4);
    await expectNoViolations(portal.page, '[role=note]');
  });

  for (const [size, viewport] of Object.entries({
    'at 200%': { width: 720, height: 450 },
    'on a phone': { width: 390, height: 700 },
  })) {
    test(`${size} in the ${where}, it stands above the text, and covers nothing`, async ({
      portal,
      page,
    }) => {
      await page.setViewportSize(viewport);
      await (
        await openUnjudged(portal, at('signing-de', KEYS))
      )();
      const [button, line, title] = await portal.boxesOf(
        portal.button,
        portal.notice,
        titleOf(portal),
      );
      expect(line.bottom).toBeLessThanOrEqual(title.top);
      expect(line.top).toBeGreaterThanOrEqual(button.bottom);
      expect(line.right).toBeLessThanOrEqual(viewport.width);
    });
  }
}

test('a late status that moves the text leaves the search’s results open', async ({
  portal,
  page,
}) => {
  await page.setViewportSize({ width: 720, height: 450 });
  const judge = await openUnjudged(portal, reader('signing-de', KEYS));
  const result = (await portal.search('Schlüssel')).filter({
    hasText: 'Schlüssel',
  });
  await expect(result.first()).toBeVisible();
  const sidebar = page.locator('.md-sidebar--secondary');
  await sidebar.evaluate(({ style }) => (style.top = ''));
  await judge();
  await expect(sidebar).toHaveAttribute('style', /top/);
  await result.first().click();
  await expect(page.getByPlaceholder('Search docs')).toHaveValue('');
});

test('once the line has scrolled away, the edge tab tells of it, and its menu leads on', async ({
  portal,
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 300 });
  await portal.open(reader('signing', 'ja/keys/'));
  await portal.notice.getByRole('button', { name: 'Next' }).click();
  await expect(mark(portal)).toBeFocused();
  await expect(mark(portal)).toBeInViewport();
  await expect(portal.notice).not.toBeInViewport();
  await expect(portal.button).toHaveAccessibleDescription(/section/);
  const dotOf = () =>
    portal.button.evaluate(button => getComputedStyle(button, '::after').width);
  expect(await dotOf()).toBe('10px');

  await portal.openMenu();
  await portal.menu.getByRole('menuitem', { name: /section.*Next/ }).click();
  await expect(
    portal.content.getByRole('button', { name: /Revoking/ }),
  ).toBeFocused();

  await portal.open(reader('incidents', 'tools/'));
  await portal.scrollTo(portal.content.locator('ol').first());
  expect(await dotOf()).toBe('auto');
});

test('print has the status as a sentence, and no button, chip or offer', async ({
  portal,
  page,
}) => {
  await portal.prefer({ language: 'ja' });
  await portal.open(reader('handbook', 'guide/install/'));
  const parts = [
    portal.button,
    page.locator('a.techdocs-translations-chip').first(),
    page.getByText('日本語でも'),
  ];
  for (const part of parts) await expect(part).toBeVisible();
  await page.emulateMedia({ media: 'print' });
  for (const part of parts) await expect(part).toBeHidden();

  await page.emulateMedia({ media: 'screen' });
  await portal.open(reader('signing', 'ja/keys/'));
  await mark(portal).click();
  const sentence = page.locator('.md-content em', { hasText: /section/ });
  await expect(sentence).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(sentence).toBeVisible();
  await expect(portal.content.getByText('Keep it in Lisbon')).toBeVisible();
  await expect(portal.content.getByRole('button')).toHaveCount(0);
  await expect(portal.notice).toHaveCount(0);
});
