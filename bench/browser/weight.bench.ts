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
import { visit, WITH, WITHOUT } from './visit';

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
    const next = urls.splice(0);
    if (await portal.button.isVisible()) await portal.openMenu();
    return {
      urls: first,
      ofMenu: urls,
      first: count(first),
      next: count(next),
    };
  }
  const withProviders = (...machineTranslation: string[]) =>
    visit(browser, { baseURL: WITH }, async portal => {
      await portal.configure({ machineTranslation });
      return listRequests(portal);
    });
  const ours = await withProviders();
  const { ofMenu } = await withProviders('browser');
  const plain = await visit(browser, { baseURL: WITHOUT }, listRequests);
  const added = initialSize(WITH_PLUGIN) - initialSize(WITHOUT_PLUGIN);
  const own = gzippedSize(WITH_PLUGIN, ownLazyScripts(ours.urls));
  const menu = gzippedSize(WITH_PLUGIN, ownLazyScripts(ours.ofMenu));
  const all = (dist: string, urls: string[]) =>
    kilobytes(gzippedSize(dist, scriptsIn(urls.join(' '))));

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
      figure: `${kilobytes(own)} of ${all(WITH_PLUGIN, ours.urls)}`,
      baseline: `without the plugin: ${all(WITHOUT_PLUGIN, plain.urls)}`,
      target: `at most ${kilobytes(BUDGETS.docsPage)}`,
      met: own <= BUDGETS.docsPage,
    },
    {
      what: 'Loaded once the menu is touched, gzipped',
      figure: kilobytes(menu),
      baseline: `with machine translation: ${kilobytes(gzippedSize(WITH_PLUGIN, ownLazyScripts(ofMenu)))}`,
      target: `at most ${kilobytes(BUDGETS.menu)}`,
      met: menu <= BUDGETS.menu,
    },
    {
      what: 'API requests of a docs page, then of the next',
      figure: `${ours.first}, then ${ours.next}`,
      baseline: `without the plugin: ${plain.first}, then ${plain.next}`,
      target: 'three more, then none',
      met: ours.first <= plain.first + 3 && ours.next <= plain.next,
    },
  ]);
});
