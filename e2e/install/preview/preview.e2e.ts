import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, Portal, reader } from '../../support/portal';
import { test } from './site';

const at = (path = '') => reader('local', path);
const staleHeadings = ({ content }: Portal) =>
  content
    .getByRole('button', { name: 'Reworded' })
    .locator('xpath=ancestor::h2');

test('a static-i18n site has the switcher, notices, side by side and search', async ({
  site,
  portal,
  page,
}) => {
  site.copy('runbooks');
  await site.serve();
  await portal.open(at('restore/'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'ar', 'de', 'fr']);
  await portal.item('fr').click();
  await portal.expectContent('Restaurer');
  await expect(portal.notice).toContainText('The original has changed');

  await portal.openMenu();
  await page.getByRole('menuitemcheckbox', { name: /side by side/ }).click();
  await expect(portal.content.getByText('kept for thirty days')).toBeVisible();
  await expect(portal.content.getByText('sept jours')).toBeVisible();

  await portal.open(at('ar/restore/'));
  await expect(portal.notice).toContainText('not translated yet');

  await portal.open(at('fr/'));
  const results = await portal.search('launchpad');
  await expect(results).toHaveText([/Bascule/]);
  await results.click();
  await portal.expectContent('Bascule');
});

test('the page, its stale marks and search follow a saved file', async ({
  site,
  portal,
  page,
}) => {
  site.copy('runbooks');
  site.edit('mkdocs.yml', /^/, 'site_url: https://example.com/a/b/\n');
  site.stamp('docs/failover.fr.md');
  await site.serve();
  await portal.open(at('fr/failover/'));
  await expect(portal.button).toBeVisible();
  await expect(portal.notice).toHaveCount(0);

  site.edit('docs/failover.md', 'the error rate', 'the queue of payments');
  await expect(staleHeadings(portal)).toHaveText([/^Étapes/]);

  site.edit(
    'docs/failover.fr.md',
    'le taux d’erreurs',
    'la file des paiements',
  );
  await expect(portal.content).toContainText('la file des paiements');
  await expect(staleHeadings(portal)).toHaveCount(1);
  await expect(await portal.search('paiements')).toHaveText([/Bascule/]);

  await portal.open(at('fr/failover/?beside=en'));
  await expect(portal.notice).toBeVisible();
  await Promise.all([
    page.waitForEvent('load'),
    site.stamp('docs/failover.fr.md'),
  ]);
  await expect(portal.content).toContainText('the queue of payments');
  await expect(portal.notice).toHaveCount(0);
  await expect(page).toHaveURL(at('fr/failover/?beside=en'));
});

test('a save keeps the place, also after a switch and a build that failed', async ({
  site,
  portal,
  page,
}) => {
  site.copy('runbooks');
  for (const file of ['failover.md', 'failover.fr.md'])
    site.edit(`docs/${file}`, /$/, '\nLorem ipsum.\n'.repeat(80));
  await site.serve();
  await portal.open(at('failover/#steps'));
  await portal.switchTo('fr');
  await portal.expectAtTop(
    portal.content.getByRole('heading', { name: 'Étapes' }),
  );
  const address = page.url();
  await page.keyboard.press('Shift');
  await page.evaluate(() =>
    window.scrollTo({ top: 1500, behavior: 'instant' }),
  );

  site.edit('mkdocs.yml', /^/, '[');
  await site.expectOutput('An error happened during the rebuild');
  site.edit('docs/failover.fr.md', /$/, '\nLa fin.\n');
  site.edit('mkdocs.yml', '[', '');
  await expect(portal.content).toContainText('La fin.');
  await portal.expectContent();
  await expect.poll(() => page.evaluate(() => window.scrollY)).toBe(1500);
  expect(page.url()).toBe(address);
});

test('language folders follow a commit, and the repository stays clean', async ({
  site,
  portal,
}) => {
  site.copy('signing');
  site.edit('docs/ja/keys.md', /^---.*?---\n/s, '');
  site.git('init', '--quiet');
  site.git('add', '.');
  site.git('commit', '-m', 'Translate');
  site.edit('docs/keys.md', 'Lisbon', 'a safe in Porto');
  await site.serve();
  await portal.open(at('ja/keys/'));
  site.git('commit', '-am', 'Move the key');
  await expect(staleHeadings(portal)).toHaveText([/^保管場所/]);
  expect(site.git('status', '--porcelain', '--ignored')).toBe('');
});

test('folders need no plugin, and follow catalog-info.yaml', async ({
  site,
  portal,
}) => {
  site.copy('signing');
  site.edit('mkdocs.yml', /^plugins:.*/ms, '');
  await site.serve();
  await portal.open(at('keys/'));
  await portal.openMenu();
  await portal.expectLanguages(['en', 'ja']);

  const reload = portal.page.waitForEvent('load');
  site.edit(
    'catalog-info.yaml',
    'dir:.',
    'dir:.\n    techdocs-translations/languages: en, fr, ja',
  );
  await reload;
  await portal.openMenu();
  await portal.expectLanguages(['en', 'fr', 'ja']);
  await expect(portal.item('fr')).toContainText('Not translated yet');
});

test('docs in one language can be searched', async ({ site, portal, page }) => {
  site.copy('billing');
  renameSync(join(site.folder, 'mkdocs.yml'), join(site.folder, 'other.yml'));
  await site.serve('-c', 'other.yml');
  await portal.open('/');
  await page.getByPlaceholder('Search docs').fill('invoices');
  const results = page.getByRole('option');
  await expect(results).toHaveText([/^Invoices/, /^Billing/]);
  await results.first().click();
  await portal.expectAt(at('invoices/'));
});

test('stopping ends MkDocs and removes its builds', async ({ site }) => {
  site.copy('billing');
  const before = readdirSync(site.folder);
  const exit = site.run([], { TMPDIR: site.folder });
  await site.expectOutput('Serving docs in Backstage');
  expect(readdirSync(site.folder)).not.toEqual(before);
  await site.stop();
  expect(await exit).toBe(0);
  expect(readdirSync(site.folder)).toEqual(before);
  await expect(fetch('http://127.0.0.1:7808')).rejects.toThrow();
});

test('what is missing is named, with its remedy', async ({ site }) => {
  async function expectFailure(remedy: string, env?: object) {
    expect(await site.run([], env)).toBe(1);
    expect(site.output).toContain(remedy);
  }
  await expectFailure('name its file with -c');
  site.copy('runbooks');
  await expectFailure('pip install mkdocs-techdocs-core', { PATH: '' });
  writeFileSync(
    join(site.folder, 'mkdocs'),
    '#!/bin/sh\necho mkdocs, version 1.5.3',
    { mode: 0o755 },
  );
  await expectFailure('needs MkDocs 1.6, not 1.5.3', { PATH: site.folder });
  await expectFailure('pip install mkdocs-static-i18n', {
    PATH: join(process.env.WORK!, 'core-only/bin'),
  });
  site.edit('mkdocs.yml', '  - techdocs-translations\n', '');
  await expectFailure('Add techdocs-translations to the plugins');
  writeFileSync(join(site.folder, 'mkdocs.yml'), 'plugins: []');
  await expectFailure("Config value 'site_name'");
});
