import {
  BUDGETS,
  gzippedSize,
  initialSize,
  ownLazyScripts,
  ownSourcesOf,
  WITH_PLUGIN,
  WITHOUT_PLUGIN,
} from '../bench/sizes';
import { expect, reader, test } from './support/portal';

test('the app’s initial JavaScript stays within its budget', () => {
  const added = initialSize(WITH_PLUGIN) - initialSize(WITHOUT_PLUGIN);
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThanOrEqual(BUDGETS.initial);
});

test('a docs page stays within its budget', async ({ portal, page }) => {
  const requested = portal.watchRequests(/\.js$/);
  await portal.open(reader('handbook', 'guide/install/'));
  await expect(portal.button).toBeVisible();
  await page.waitForLoadState('networkidle');

  const scripts = ownLazyScripts(requested);
  const sources = scripts.flatMap(ownSourcesOf).join('\n');
  expect(sources).toContain('/LanguageSwitcher.tsx');
  expect(sources).not.toMatch(
    /\/(?:card|directory|api\/machine)\/|\/locales\/\w\w\.ts|(?:overview|machine)Messages/,
  );
  expect(gzippedSize(WITH_PLUGIN, scripts)).toBeLessThanOrEqual(
    BUDGETS.docsPage,
  );
});

test('so does one of a portal with machine translation', async ({ portal }) => {
  await portal.configure({ machineTranslation: ['libretranslate'] });
  const requested = portal.watchRequests(/\.js$/);
  await portal.open(reader('intranet'));
  await expect(portal.button).toBeVisible();
  await portal.settle();
  expect(
    gzippedSize(WITH_PLUGIN, ownLazyScripts(requested)),
  ).toBeLessThanOrEqual(BUDGETS.docsPage);
});
