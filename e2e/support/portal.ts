import {
  BrowserContext,
  expect,
  Locator,
  Page,
  test as base,
} from '@playwright/test';
import { Backend } from './Backend';
import { Traffic } from './Traffic';

export async function signInAsGuest(context: BrowserContext): Promise<void> {
  await context.addInitScript(() =>
    localStorage.setItem('@backstage/core:SignInPage:provider', 'guest'),
  );
}

/** Signs in as the guest, and keeps a browser to loopback. */
export async function prepareContext(context: BrowserContext): Promise<void> {
  await context.route(
    url => !['localhost', '127.0.0.1'].includes(url.hostname),
    route => route.abort(),
  );
  await signInAsGuest(context);
}

export const reader = (name: string, path = '') =>
  `/docs/default/component/${name}/${path}`;
export const overview = (name: string) => `/catalog/default/component/${name}`;
export const tab = (name: string, path = '') =>
  `${overview(name)}/docs/${path}`;

export const PREFERENCE_KEY = '/techdocs-translations/preference';

export class Portal {
  readonly button: Locator;
  readonly menu: Locator;
  readonly content: Locator;
  readonly notice: Locator;
  readonly card: Locator;
  readonly backend: Backend;

  private readonly traffic: Traffic;

  constructor(readonly page: Page) {
    this.backend = new Backend(page);
    this.traffic = new Traffic(page);
    this.button = page.getByRole('button', { name: /Language/ });
    this.menu = page.getByRole('menu');
    this.content = page.locator('.md-content__inner');
    this.notice = page.getByRole('note');
    this.card = page.getByRole('region', { name: 'Translations' });
  }

  /** Opens a docs page, and waits until it can be read. */
  async open(path: string): Promise<void> {
    await this.page.goto(path);
    await this.expectContent();
  }

  /** Goes to a docs page without loading the app again. */
  async goWithin(path: string): Promise<void> {
    const go = (to: string) =>
      this.page.evaluate(address => {
        window.history.pushState(null, '', address);
        window.dispatchEvent(new PopStateEvent('popstate'));
      }, to);
    // By way of a page without docs, so that none of the last page is still shown.
    await go('/translations?tab=public');
    await expect(this.content).toHaveCount(0);
    await go(path);
    await this.expectContent();
  }

  async expectContent(title: string | RegExp = /./): Promise<void> {
    await expect(this.content.locator('h1').first()).toContainText(title);
    await expect(
      this.page.getByTestId('techdocs-native-shadowroot').locator('html'),
    ).toHaveCSS('opacity', '1');
  }

  async expectAt(path: string): Promise<void> {
    await expect(this.page).toHaveURL(
      url => decodeURI(url.pathname + url.search + url.hash) === path,
    );
  }

  async openMenu(): Promise<void> {
    // Scrolling to it would lose the reader's place.
    await expect(this.button).toBeInViewport();
    await this.button.click();
    await expect(this.menu).not.toContainText('checking');
  }

  item(language: string): Locator {
    return this.menu.locator(`a[hreflang="${language}"]`);
  }

  async expectLanguages(languages: string[]): Promise<void> {
    await expect
      .poll(() =>
        this.menu
          .locator('a[hreflang]')
          .evaluateAll(links =>
            links.map(link => link.getAttribute('hreflang')),
          ),
      )
      .toEqual(languages);
  }

  async switchTo(language: string): Promise<void> {
    await this.openMenu();
    await this.item(language).click();
  }

  /** Types into the reader's search box, once the page's languages are known. */
  async search(term: string): Promise<Locator> {
    await expect(this.button).toBeVisible();
    await this.page.getByPlaceholder(/^Search.*docs/).fill(term);
    return this.page.getByRole('option');
  }

  /** Until its last answer is in, TechDocs renders the page anew, from the top. */
  settle(): Promise<void> {
    return this.traffic.settle();
  }

  /** Measures elements of the settled page in one frame. Between two, a late status line may move them all. */
  async boxesOf(...elements: Locator[]): Promise<DOMRect[]> {
    for (const element of elements) await expect(element).toBeVisible();
    await this.settle();
    return this.page.evaluate(
      nodes => nodes.map(node => node!.getBoundingClientRect().toJSON()),
      await Promise.all(elements.map(element => element.elementHandle())),
    );
  }

  /** Puts an element at the top of the window, as a reader does: by hand first. */
  async scrollTo(element: Locator): Promise<void> {
    await expect(this.button).toBeVisible();
    await this.settle();
    await this.page.keyboard.press('Shift');
    await element.evaluate(node => node.scrollIntoView());
    await expect(this.button).toHaveCSS('position', 'fixed');
  }

  async expectAtTop(element: Locator, offset = 0): Promise<void> {
    await this.expectContent();
    await expect
      .poll(async () =>
        Math.abs(((await element.boundingBox())?.y ?? NaN) - offset),
      )
      .toBeLessThan(3);
  }

  async clickInContents(heading: string): Promise<void> {
    await this.page
      .locator('.md-sidebar--secondary')
      .getByRole('link', { name: heading, exact: true })
      .click();
  }

  /** Adds to the app's configuration, for the pages that are opened from now on. */
  async configure(translations: object): Promise<void> {
    await this.page.addInitScript(
      config => Object.assign(window, { __APP_CONFIG__: config }),
      {
        techdocs: { translations },
      },
    );
  }

  async configureExtensions(...extensions: object[]): Promise<void> {
    await this.page.addInitScript(
      config => Object.assign(window, { __APP_CONFIG__: config }),
      { app: { extensions } },
    );
  }

  /** Starts the reader with a preference, in version 1 of its format. */
  async prefer(preference: object): Promise<void> {
    await this.page.addInitScript(
      ([key, value]) =>
        localStorage.setItem(key, localStorage.getItem(key) ?? value),
      [PREFERENCE_KEY, JSON.stringify({ version: 1, ...preference })],
    );
  }

  savedPreference(): Promise<unknown> {
    return this.page.evaluate(
      key => JSON.parse(localStorage.getItem(key) ?? 'null'),
      PREFERENCE_KEY,
    );
  }

  /** The addresses that are requested from now on. */
  watchRequests(pattern: RegExp): string[] {
    const urls: string[] = [];
    this.page.on(
      'request',
      request => pattern.test(request.url()) && urls.push(request.url()),
    );
    return urls;
  }
}

/** Runs in the page. Fails the test if there is ever a second switcher, however briefly. */
function watchSwitchers(): void {
  new MutationObserver(() => {
    if (document.querySelectorAll('button[aria-label^="Language"]').length > 1)
      throw new Error('There are two switchers.');
  }).observe(document, { childList: true, subtree: true });
}

export const test = base.extend<{ portal: Portal }>({
  portal: [
    async ({ context, page }, provide) => {
      await prepareContext(context);
      await page.addInitScript(watchSwitchers);
      const failures: string[] = [];
      page.on('pageerror', error => failures.push(error.message));
      page.on(
        'console',
        message =>
          message.text().includes('Turned off on this page') &&
          failures.push(message.text()),
      );
      await provide(new Portal(page));
      await page.unrouteAll({ behavior: 'ignoreErrors' });
      expect(failures).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
