import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { metadataOf } from './support/Backend';
import { expect, reader, test } from './support/portal';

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

    const opened = new Set<string | null>();
    for (const path of paths) {
      await portal.goWithin(path);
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
        if (opened.has(href)) continue;
        opened.add(href);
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
