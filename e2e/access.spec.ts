import { expectNoViolations, inContent } from './support/axe';
import { metadataOf } from './support/Backend';
import { expect, overview, reader, tab, test } from './support/portal';

test('works from the keyboard', async ({ portal, page }) => {
  await portal.open(reader('onboarding', 'accounts/'));
  await portal.button.focus();
  await page.keyboard.press('Enter');
  await expect(portal.item('en')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(portal.item('ja')).toBeFocused();
  await page.keyboard.type('chi');
  await expect(portal.item('zh-CN')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(portal.button).toBeFocused();
  await portal.expectAt(reader('onboarding', 'accounts/'));

  await page.keyboard.press('ArrowDown');
  await expect(portal.item('en')).toBeFocused();
  await page.keyboard.press('j');
  await page.keyboard.press('Enter');
  await portal.expectContent('アカウント');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`axe finds nothing in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('around a docs page', async ({ portal, page }) => {
      await portal.open(reader('runbooks', 'fr/restore/'));
      await expect(page.getByText('available in English')).toBeVisible();
      await expectNoViolations(
        page,
        '[aria-label^="Language"]',
        '[data-techdocs-translations]',
        inContent('[role=note]'),
      );
      await portal.openMenu();
      await expectNoViolations(page, '[role=menu]');
    });

    test('in side by side, and on the docked button', async ({
      portal,
      page,
    }) => {
      await portal.open(reader('incidents', 'ja/response/?beside=en'));
      await portal.scrollTo(page.locator('[data-gap]'));
      await expectNoViolations(
        page,
        '[aria-label^="Language"]',
        inContent('[role=group]'),
        inContent('[data-gap]'),
        inContent('p[data-side=other]'),
        inContent('.tabbed-set[data-side=other] > input'),
      );
    });

    test('in the card', async ({ portal, page }) => {
      await page.goto(overview('runbooks'));
      await portal.card.getByText('need work').first().click();
      await expect(
        portal.card.getByRole('button', { name: /CSV/ }),
      ).toBeVisible();
      await expectNoViolations(page, 'section[aria-label=Translations]');
    });

    test('in the overview, a work list and the other tabs', async ({
      page,
    }) => {
      await page.route(metadataOf('travel'), route =>
        route.fulfill({ status: 500 }),
      );
      await page.goto('/translations');
      await expect(page.getByRole('button', { name: /CSV/ })).toBeEnabled();
      await expectNoViolations(page, '[role=tablist]', '[role=tabpanel]');

      await page.getByRole('button', { name: /Signing.*日本語/ }).click();
      const dialog = page.getByRole('dialog');
      await expect(dialog).toContainText('Changed: Where');
      await expect(dialog.locator('..')).toHaveCSS('opacity', '1');
      await expectNoViolations(page, '[role=dialog]');
      await page.keyboard.press('Escape');

      for (const [name, text] of [
        ['Public docs', 'Kubernetes'],
        ['Try an address', 'Address of'],
        ['Configuration', 'has no arrow'],
      ]) {
        await page.getByRole('tab', { name }).click();
        await expect(page.getByRole('tabpanel')).toContainText(text);
        await expectNoViolations(page, '[role=tabpanel]');
      }
    });
  });
}

test('forty languages fit a phone', async ({ portal, page }) => {
  const languages =
    'af ar bg bn ca cs cy da de el es et eu fa fi gl he hi hr hu id is it lt lv ms nb nl pl pt ro ru sk sl sv sw th tr uk vi'.split(
      ' ',
    );
  await portal.configure({
    sitefiles: {
      many: languages.map(language => ({
        id: language,
        language,
        url: `https://${language}.example.org`,
        origin: 'payments',
        rules: '* > *',
      })),
    },
  });
  await page.setViewportSize({ width: 390, height: 700 });
  await portal.open(tab('payments'));
  await portal.openMenu();
  const box = (await portal.menu.locator('..').boundingBox())!;
  expect(box.x).toBeGreaterThanOrEqual(0);
  expect(box.x + box.width).toBeLessThanOrEqual(390);
  expect(box.y + box.height).toBeLessThanOrEqual(700);
  await page.keyboard.type('viet');
  await expect(portal.item('vi')).toBeFocused();
  await expect(portal.item('vi')).toBeInViewport();
});

for (const [where, path, width] of [
  ['the portal', reader('runbooks', 'restore/'), 390],
  ['another site', reader('payments'), 360],
] as const) {
  test(`on a phone, an offer of ${where} is shown whole beside the switcher`, async ({
    portal,
    page,
  }) => {
    await portal.prefer({ language: 'fr' });
    await page.setViewportSize({ width, height: 700 });
    await portal.open(path);
    const offer = page.getByRole('link', { name: /en français/ });
    await expect(offer).toBeInViewport({ ratio: 1 });
    expect(
      await offer.evaluate(link => link.scrollWidth - link.clientWidth),
    ).toBe(0);
    const [link, title] = await portal.boxesOf(
      offer,
      portal.content.locator('h1'),
    );
    expect(link.bottom).toBeLessThanOrEqual(title.top);
    await expect(portal.button).toBeInViewport({ ratio: 1 });
  });
}
