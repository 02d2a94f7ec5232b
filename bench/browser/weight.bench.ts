import { test } from '@playwright/test';
import { Portal, reader } from '../../e2e/support/portal';
import { kilobytes, print } from '../report';
import {
  BUDGETS,
  gzippedSize,
  initialSize,
  ownLazyScripts,
  scriptsIn,
  WITH_PLUGIN,
  WITHOUT_PLUGIN,
} from '../sizes';
import { visit } from '../visit';

// Backstage debounces and batches these, so their number varies between loads.
const VARYING = /\/search\/|\/by-refs/;

test('sizes and requests', async ({ browser }) => {
  async function listRequests(portal: Portal) {
    const urls = portal.watchRequests(/./);
    await portal.open(reader('handbook'));
    await portal.settle();
    const first = urls.splice(0);
    await portal.page.locator('.md-footer__link--next').click();
    await portal.settle();
    const count = (list: string[]) =>
      list.filter(url => url.includes('/api/') && !VARYING.test(url)).length;
    return { urls: first, first: count(first), next: count(urls) };
  }
  const withProviders = (...machineTranslation: string[]) =>
    visit(browser, async portal => {
      await portal.configure({ machineTranslation });
      return listRequests(portal);
    });
  const ours = await withProviders();
  const withMachine = await withProviders('libretranslate');
  const plain = await visit(browser, async portal => {
    await portal.configureExtensions(
      { 'addon:techdocs/language-switcher': false },
      { 'addon:techdocs/language-subheader': false },
    );
    return listRequests(portal);
  });
  const translated = await visit(browser, async portal => {
    await portal.configure({ machineTranslation: [] });
    const urls = portal.watchRequests(/./);
    const compared = portal.page.waitForResponse('**/backups/index.html');
    await portal.open(reader('backups', 'de/'));
    await compared;
    await portal.settle();
    return { urls };
  });
  const added = initialSize(WITH_PLUGIN) - initialSize(WITHOUT_PLUGIN);
  const [own, ownWithMachine, ownCompared] = [
    ours,
    withMachine,
    translated,
  ].map(({ urls }) => gzippedSize(WITH_PLUGIN, ownLazyScripts(urls)));
  const ofPlainPage = gzippedSize(WITH_PLUGIN, scriptsIn(plain.urls.join(' ')));

  print([
    {
      what: 'Added to the initial JavaScript, gzipped',
      figure: kilobytes(added),
      baseline: `without the plugin: ${kilobytes(initialSize(WITHOUT_PLUGIN))}`,
      target: `at most ${kilobytes(BUDGETS.initial)}`,
      met: added <= BUDGETS.initial,
    },
    {
      what: 'Our code loaded on a docs page, gzipped',
      figure: `${kilobytes(own)}; with machine translation ${kilobytes(ownWithMachine)}`,
      baseline: `the page without the addons: ${kilobytes(ofPlainPage)}`,
      target: `at most ${kilobytes(BUDGETS.docsPage)}`,
      met: ownWithMachine <= BUDGETS.docsPage,
    },
    {
      what: 'The same on a translated page, once it has been compared',
      figure: kilobytes(ownCompared),
      baseline: 'the same',
      target: `at most ${kilobytes(BUDGETS.docsPage)}`,
      met: ownCompared <= BUDGETS.docsPage,
    },
    {
      what: 'API requests of a docs page, then of the next',
      figure: `${ours.first}, then ${ours.next}`,
      baseline: `without the addons: ${plain.first}, then ${plain.next}`,
      target: 'three more, then none',
      met: ours.first <= plain.first + 3 && ours.next <= plain.next,
    },
  ]);
});
