import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, metadataOf, reader, test } from './support/portal';

const EXAMPLES = join(__dirname, '../examples');
const SITES = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter(
    entry =>
      entry.isDirectory() &&
      readdirSync(join(EXAMPLES, entry.name)).includes('mkdocs.yml'),
  )
  .map(entry => entry.name);
const WITHOUT_SWITCHER = [reader('madrid-office'), reader('sensor-kit')];

for (const name of SITES.filter(site => site !== 'intranet')) {
  test(`every language offered on every page of ${name} opens`, async ({
    portal,
    page,
  }) => {
    test.setTimeout(300_000);
    const notFound: string[] = [];
    page.on(
      'response',
      response => response.status() === 404 && notFound.push(response.url()),
    );
    const metadata = page
      .waitForResponse(metadataOf(name))
      .then(response => response.json());
    await portal.open(reader(name));
    const paths = ((await metadata).files as string[])
      .filter(file => file.endsWith('index.html'))
      .map(file => reader(name, file.replace(/index\.html$/, '')))
      .filter(path => !WITHOUT_SWITCHER.includes(path));
    expect(paths.length).toBeGreaterThan(1);

    for (const path of paths) {
      await portal.open(path);
      await expect(portal.button).toBeVisible();
      const here = page.getByRole('button', {
        name: (await portal.button.getAttribute('aria-label'))!,
        exact: true,
      });
      await portal.openMenu();
      const links = portal.menu.locator(
        'a[hreflang][href^="/"]:not([aria-current])',
      );
      for (const href of await links.evaluateAll(all =>
        all.map(link => link.getAttribute('href')),
      )) {
        if (!(await portal.menu.isVisible())) await portal.openMenu();
        const loaded = page.waitForResponse(
          response =>
            response.url().endsWith('index.html') &&
            response.url().includes(href!.slice('/docs'.length)),
        );
        await portal.menu.locator(`a[href="${href}"]`).click();
        expect((await loaded).status(), `${href} from ${path}`).toBe(200);
        // The address changes first, while the last page and its switcher still show.
        await expect(portal.button).toBeVisible();
        await expect(here).toHaveCount(0);
        await page.goBack();
        await portal.expectAt(path);
        await expect(here).toBeVisible();
        await portal.expectContent();
      }
    }
    expect(notFound).toEqual([]);
  });
}

test('a page and a language that are gone from the build are gone from the menu', async ({
  portal,
}) => {
  await portal.editMetadata('onboarding', metadata => ({
    ...metadata,
    files: metadata.files.filter(file => !/^pt-br\/|^ja\/laptop/.test(file)),
  }));
  await portal.open(reader('onboarding', 'laptop/'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'ja', 'zh-CN']);
  await expect(portal.item('ja')).toContainText(
    'Not translated yet · opens the home page',
  );
});

test('a language without a home page opens a page that it has', async ({
  portal,
}) => {
  await portal.editMetadata('onboarding', metadata => ({
    ...metadata,
    files: metadata.files.filter(
      file => !file.startsWith('ja/') || file.startsWith('ja/laptop/'),
    ),
  }));
  await portal.open(reader('onboarding'));
  await portal.openMenu();
  await expect(portal.item('ja')).toContainText(
    'Not translated yet · opens “Laptop”',
  );
  await portal.item('ja').click();
  await portal.expectAt(reader('onboarding', 'ja/laptop/'));
});

test('a sitefile’s folder that is gone from the build is gone from the menu', async ({
  portal,
}) => {
  await portal.configure({
    sitefiles: {
      gone: {
        entity: 'handbook-ja',
        path: 'ko',
        language: 'ko',
        origin: 'handbook',
        rules: '* > *',
      },
    },
  });
  await portal.open(reader('handbook'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'ja']);
});

test('unbuilt, unlisted and slow sites are offered as unverified', async ({
  portal,
  page,
}) => {
  await page.route(metadataOf('billing-fr'), route =>
    route.fulfill({ status: 404, json: {} }),
  );
  await portal.editMetadata('billing-de', metadata => ({
    ...metadata,
    files: [],
  }));
  await page.route(metadataOf('madrid-office'), () => {});
  await portal.open(reader('billing', 'invoices/'));
  await portal.openMenu();
  for (const language of ['fr', 'de', 'es'])
    await expect(portal.item(language)).toContainText('not verified');
  await portal.item('de').click();
  await portal.expectContent('Rechnungen');
});

test('a click that beats the page list waits for it', async ({
  portal,
  page,
}) => {
  const answer = Promise.withResolvers<void>();
  await page.route(metadataOf('handbook-ja'), route =>
    answer.promise.then(() => route.continue()),
  );
  await portal.open(reader('handbook', 'guide/upgrade/'));
  await portal.button.click();
  await portal.item('ja').filter({ hasText: 'checking' }).click();
  answer.resolve();
  await portal.expectAt(reader('handbook-ja', 'guide/'));
});

test('a catalog that is down leaves the sitefiles working', async ({
  portal,
}) => {
  await portal.routeCatalog(route => route.fulfill({ status: 500, json: {} }));
  await portal.open(reader('handbook'));
  await portal.switchTo('ja');
  await portal.expectContent('ハンドブック');
});

test('translations stay joined when their original is not in the catalog’s answer', async ({
  portal,
}) => {
  await portal.routeCatalog(async route => {
    const json = await (await route.fetch()).json();
    json.items &&= json.items.map(entity =>
      entity?.metadata.name === 'billing' ? null : entity,
    );
    await route.fulfill({ json });
  });
  await portal.open(reader('billing-fr'));
  await portal.openMenu();
  await portal.expectLanguages(['de', 'es', 'fr']);
});
