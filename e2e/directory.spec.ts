import { Page } from '@playwright/test';
import { expect, reader, test } from './support/portal';

const panelOf = (page: Page) => page.getByRole('tabpanel');
const openTab = (page: Page, name: string) =>
  page.goto(`/translations?tab=${name}`);

test('shows each source’s state, and keeps its last good copy', async ({
  portal,
  page,
  baseURL,
}) => {
  const [good, bad] = [`${baseURL}/good.json`, `${baseURL}/bad.json`];
  const json = Array.from({ length: 10_000 }, (_, n) => ({
    id: `manual-${n}`,
    title: `Manual ${n}`,
    url: `https://manuals.example/${n}`,
    language: n % 2 ? 'fi' : 'en',
    origin: n % 2 ? `manual-${n - 1}` : '',
  }));
  await portal.configure({ sources: [bad, good] });
  await page.route(good, route => route.fulfill({ json }));
  await page.route(bad, route => route.fulfill({ body: '<html>' }));
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText('10000 sitefiles loaded.');
  await expect(panelOf(page)).toContainText('It is not JSON.');
  await expect
    .poll(() =>
      page.evaluate(async url => Boolean(await caches.match(url)), good),
    )
    .toBe(true);

  await page.route(good, route => route.abort());
  await openTab(page, 'configuration');
  await expect(panelOf(page)).toContainText('The last good copy is in use.');
  await page.getByRole('tab', { name: 'Public docs' }).click();
  await page.getByRole('searchbox').fill('manual-9998');
  await expect(panelOf(page).getByRole('link')).toHaveText([
    /English/,
    /Suomi/,
  ]);
});
