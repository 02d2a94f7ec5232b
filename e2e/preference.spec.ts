import { expect, metadataOf, Portal, reader, test } from './support/portal';

const INSTALL = 'guide/install/';

async function expectToStay(portal: Portal, path: string) {
  await portal.page.waitForLoadState('networkidle');
  await portal.openMenu();
  await portal.expectAt(path);
  await portal.page.keyboard.press('Escape');
}

test.describe('a reader whose browser asks for Japanese', () => {
  test.use({ locale: 'ja-JP' });

  test('is offered it in Japanese, and the choice is remembered', async ({
    portal,
    page,
  }) => {
    await portal.open(reader('handbook', INSTALL));
    await page
      .getByRole('link', { name: 'このページは日本語でも読めます。' })
      .click();
    await portal.expectContent('インストール');
    expect(await portal.savedPreference()).toEqual({
      version: 1,
      language: 'ja',
      dismissed: [],
    });
  });

  test('can dismiss the offer for good', async ({ portal, page }) => {
    await portal.open(reader('handbook', INSTALL));
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await portal.open(reader('onboarding'));
    await expectToStay(portal, reader('onboarding'));
    await expect(page.getByText('日本語でも')).toHaveCount(0);
  });

  test('is offered no missing page', async ({ portal, page }) => {
    await portal.open(reader('handbook', 'guide/upgrade/'));
    await expectToStay(portal, reader('handbook', 'guide/upgrade/'));
    await expect(page.getByText('日本語でも')).toHaveCount(0);
  });

  test('goes there at once where the operator has made that the default', async ({
    portal,
    page,
  }) => {
    await portal.configure({ alwaysSwitch: true });
    await page.goto(reader('handbook', `${INSTALL}#usage`));
    await expect(
      portal.content.getByRole('heading', { name: '使い方' }),
    ).toBeInViewport();
  });

  test('is offered the interface’s language first, in a translated interface', async ({
    portal,
    page,
  }) => {
    await page.addInitScript(() => localStorage.setItem('language', 'zh'));
    await portal.open(reader('onboarding'));
    await expect(
      page.getByRole('link', { name: '本页有简体中文版。' }),
    ).toBeVisible();
    await page.getByRole('button', { name: '语言：English' }).click();
    await expect(portal.menu).toContainText('始终以我的语言打开文档');
    await page.goto('/translations');
    await expect(page.getByRole('tab', { name: '配置' })).toBeVisible();
  });
});

for (const [locale, name, language] of [
  ['pt-PT', 'onboarding', 'pt-BR'],
  ['zh-HK', 'travel', 'zh-Hant'],
]) {
  test.describe(locale, () => {
    test.use({ locale });
    test(`is offered ${language}`, async ({ portal, page }) => {
      await portal.open(reader(name));
      await expect(page.getByRole('status').getByRole('link')).toHaveAttribute(
        'hreflang',
        language,
      );
    });
  });
}

test.describe('with "Always" on', () => {
  test('the menu turns it on', async ({ portal, page }) => {
    await portal.open(reader('handbook'));
    await portal.switchTo('ja');
    await portal.expectContent('ハンドブック');
    await portal.openMenu();
    await page.getByRole('menuitemcheckbox', { name: /日本語/ }).click();
    await expect(
      page.getByRole('menuitemcheckbox', { name: /Always/ }),
    ).toBeChecked();
    await page.goto(reader('onboarding', 'laptop/'));
    await portal.expectAt(reader('onboarding', 'ja/laptop/'));
  });

  test('Back leaves after an automatic switch, and no wrong menu flashes', async ({
    portal,
    page,
  }) => {
    await portal.prefer({ language: 'ja', always: true });
    await page.goto('/docs');
    const labels = await page.evaluateHandle(() => {
      const seen = new Set<string | null>();
      new MutationObserver(() =>
        document
          .querySelectorAll('[aria-label^="Language"]')
          .forEach(button => seen.add(button.textContent)),
      ).observe(document.body, {
        childList: true,
        subtree: true,
        characterData: true,
      });
      return seen;
    });
    await page.getByRole('link', { name: 'Engineering Handbook' }).click();
    await portal.expectContent('ハンドブック');
    await expect(portal.button).toBeVisible();
    expect(await labels.evaluate(seen => [...seen])).toEqual(['日本語']);
    await page.goBack();
    await portal.expectAt('/docs');
  });

  test('the reader can return to English, and Back is not trapped', async ({
    portal,
    page,
  }) => {
    await portal.prefer({ language: 'ja', always: true });
    await page.goto(reader('handbook', INSTALL));
    await portal.expectContent('インストール');
    await portal.switchTo('en');
    await portal.expectContent('Install');
    await expectToStay(portal, reader('handbook', INSTALL));

    await page.goBack();
    await portal.expectContent('インストール');
    await expectToStay(portal, reader('handbook-ja', INSTALL));
  });

  test('Back to the first page loaded stays there', async ({
    portal,
    page,
  }) => {
    await portal.prefer({ language: 'en', always: true });
    await portal.open(reader('handbook', INSTALL));
    await portal.clickInContents('Usage');
    await portal.switchTo('ja');
    await portal.expectContent('インストール');
    await page.goBack();
    await portal.expectContent('Install');
    await expectToStay(portal, reader('handbook', `${INSTALL}#usage`));
  });

  test('the original of an outdated page can be read', async ({ portal }) => {
    await portal.prefer({ language: 'fr', always: true });
    await portal.open(reader('runbooks', 'fr/restore/'));
    await portal.notice
      .getByRole('link', { name: 'Read the original' })
      .click();
    await portal.expectContent('Restore a backup');
    await expectToStay(portal, reader('runbooks', 'restore/'));
  });

  for (const [what, language, path] of [
    ['an external site', 'ja', reader('payments')],
    ['a copy', 'fr', reader('runbooks', 'certificates/')],
    ['a missing page', 'ja', reader('handbook', 'guide/upgrade/')],
    ['an unbuilt site', 'de', reader('billing')],
  ]) {
    test(`it never goes to ${what}`, async ({ portal, page }) => {
      await page.route(metadataOf('billing-de'), route =>
        route.fulfill({ status: 404, json: {} }),
      );
      await portal.prefer({ language, always: true });
      await portal.open(path);
      await expectToStay(portal, path);
    });
  }
});
