import { metadataOf } from './support/Backend';
import { expect, Portal, reader, test } from './support/portal';

const INSTALL = 'guide/install/';

async function expectToStay(portal: Portal, path: string) {
  await portal.page.waitForLoadState('networkidle');
  await portal.openMenu();
  await portal.expectAt(path);
  await portal.page.keyboard.press('Escape');
}

test.describe('a reader whose browser asks for Japanese', () => {
  test.use({ locale: 'ja-JP' });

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

test.describe('with "Always" on', () => {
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
});
