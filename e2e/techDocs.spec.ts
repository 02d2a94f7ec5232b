import {
  AROUND,
  COPY_BUTTON,
  isScrolledByTechDocs,
  isShown,
  PAGE,
  readSync,
  renderingIn,
  SEARCH_BOX,
} from '../plugins/techdocs-translations/src/reader/techDocs';
import { expect, reader, tab, test } from './support/portal';

// When one of these fails after an upgrade of Backstage or Material, mend reader/techDocs.ts.

const HOST = '[data-testid=techdocs-native-shadowroot]';
const RESPONSE = reader('incidents', 'response/');

test.describe('TechDocs still', () => {
  test('has each part of a page that we select', async ({ portal, page }) => {
    await portal.open(reader('signing', 'keys/'));
    const lacking = async () => {
      const counts = await Promise.all(
        Object.values(PAGE).map(selector =>
          page.locator(HOST).locator(selector).count(),
        ),
      );
      return Object.keys(PAGE).filter((_, i) => counts[i] === 0);
    };
    await expect.poll(lacking).toEqual([]);
  });

  test('gives code the button that we imitate', async ({ portal }) => {
    await portal.open(RESPONSE);
    await expect(portal.content.locator('pre button').first()).toContainClass(
      COPY_BUTTON,
    );
  });

  test('has the search boxes whose focus we watch', async ({
    portal,
    page,
  }) => {
    for (const address of [RESPONSE, tab('incidents', 'response/')]) {
      await portal.open(address);
      await page.getByPlaceholder(/^Search.*docs/).focus();
      await expect(
        page.locator(`:is(${SEARCH_BOX}):focus-within`).first(),
      ).toBeVisible();
    }
  });

  test('keeps a rendering transparent until its styles have loaded', async ({
    page,
  }) => {
    const styles = Promise.withResolvers<void>();
    await page.route('**/api/techdocs/**/*.css', route =>
      styles.promise.then(() => route.fallback()),
    );
    await page.goto(RESPONSE);
    await expect(page.locator(PAGE.typeset).first()).toBeAttached();
    const isOnScreen = () =>
      page.evaluate(
        `(${isShown})((${renderingIn})(document.querySelector('${HOST}').shadowRoot))`,
      );
    expect(await isOnScreen()).toBe(false);
    styles.resolve();
    await expect.poll(isOnScreen).toBe(true);
  });

  test('scrolls to where we expect it to', async ({ portal, page }) => {
    await portal.open(`${RESPONSE}#roles`);
    await portal.settle();
    const target = page.locator('#roles');
    await expect.poll(() => target.evaluate(isScrolledByTechDocs)).toBe(true);
    await page.evaluate(() =>
      window.scrollBy({ top: -100, behavior: 'instant' }),
    );
    expect(await target.evaluate(isScrolledByTechDocs)).toBe(false);
  });

  test('places its sidebars on a resize event', async ({ portal, page }) => {
    await portal.open(RESPONSE);
    await portal.settle();
    const top = await page.locator('.md-sidebar--primary').evaluate(sidebar => {
      sidebar.style.top = '';
      window.dispatchEvent(new Event('resize'));
      return sidebar.style.top;
    });
    expect(top).toMatch(/px$/);
  });

  test('changes the address behind the router’s back', async ({
    portal,
    page,
  }) => {
    await portal.open(RESPONSE);
    await portal.settle();
    await portal.clickInContents('Roles');
    await portal.expectAt(`${RESPONSE}#roles`);
    // The router would have left its key there.
    expect(await page.evaluate(() => window.history.state)).toBeNull();
  });

  test('brings docs up to date by a request that we recognize', async ({
    portal,
    page,
  }) => {
    await portal.open(RESPONSE);
    await portal.settle();
    const entries = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(entry => entry.toJSON()),
    );
    expect(entries.flatMap(entry => readSync(entry) ?? [])).toEqual([
      { spelledRef: 'component:default/incidents', mayHaveBuilt: false },
    ]);
  });

  test('has the subheader that we take the padding from', async ({
    portal,
    page,
  }) => {
    for (const [address, isOverPadding] of [
      [RESPONSE, false],
      [tab('incidents', 'response/'), true],
    ] as const) {
      await portal.open(address);
      const ours = page.locator('[data-techdocs-translations]');
      await expect(ours.locator('../..')).toHaveCSS('padding-top', '0px');
      await expect(page.locator(AROUND.sharedSubheader)).toHaveCount(0);
      await expect(
        page.locator(AROUND.subheaderOverPadding).filter({ has: ours }),
      ).toHaveCount(Number(isOverPadding));
    }
  });

  test('has the columns that side by side widens', async ({ portal, page }) => {
    await portal.open(`${RESPONSE}?beside=ja`);
    await expect(page.locator('.md-sidebar--secondary')).toBeHidden();
    await expect(page.locator('.md-content')).toHaveCSS(
      'container-type',
      'inline-size',
    );
  });
});
