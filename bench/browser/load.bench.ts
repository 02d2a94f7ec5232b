import { test } from '@playwright/test';
import { Portal, reader, tab } from '../../e2e/support/portal';
import { kilobytes, median, print, time } from '../report';
import {
  BUDGETS,
  gzippedSize,
  initialSize,
  ownLazyScripts,
  scriptsIn,
  WITH_PLUGIN,
  WITHOUT_PLUGIN,
} from '../sizes';
import { settle, takeTurns, visit, WITH, WITHOUT } from './visit';

const PAGE = 'guide/install/';

interface Paint {
  /** When the title could first be seen. */
  at: number;
  /** The title's position in each frame since. */
  tops: number[];
}

/** Runs in the page, from its start. */
function watchTitle(): void {
  const paint: Paint = { at: 0, tops: [] };
  Object.assign(window, { paint });
  (function look() {
    const title = document
      .querySelector('[data-testid=techdocs-native-shadowroot]')
      ?.shadowRoot?.querySelector('h1');
    if (title?.checkVisibility({ opacityProperty: true })) {
      paint.at ||= performance.now();
      paint.tops.push(title.getBoundingClientRect().top);
    }
    requestAnimationFrame(look);
  })();
}

async function measurePaint(portal: Portal, path: string): Promise<Paint> {
  await portal.page.addInitScript(watchTitle);
  await portal.page.goto(path);
  await portal.page.waitForFunction('paint.at', undefined, { polling: 500 });
  await settle(portal);
  return portal.page.evaluate<Paint>('paint');
}

test('sizes and requests', async ({ browser }) => {
  async function listRequests(portal: Portal) {
    const urls = portal.watchRequests(/./);
    await portal.open(reader('handbook'));
    await settle(portal);
    const first = urls.splice(0);
    await portal.page.locator('.md-footer__link--next').click();
    await settle(portal);
    const count = (list: string[]) =>
      list.filter(url => url.includes('/api/')).length;
    const next = urls.splice(0);
    if (await portal.button.isVisible()) await portal.openMenu();
    return {
      urls: first,
      ofMenu: urls,
      first: count(first),
      next: count(next),
    };
  }
  const ours = await visit(browser, { baseURL: WITH }, listRequests);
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
      baseline: `loaded before: ${kilobytes(own)}`,
      target: `at most ${kilobytes(BUDGETS.menu)}`,
      met: menu <= BUDGETS.menu,
    },
    {
      what: 'API requests of a docs page, then of the next',
      figure: `${ours.first}, then ${ours.next}`,
      baseline: `without the plugin: ${plain.first}, then ${plain.next}`,
      target: 'one more, then none',
      met: ours.first <= plain.first + 1 && ours.next <= plain.next,
    },
  ]);
});

test('time to content', async ({ browser }) => {
  const load = (baseURL: string) => () =>
    visit(browser, { baseURL }, portal =>
      measurePaint(portal, reader('handbook', PAGE)),
    );
  const [ours, plain, again] = (
    await takeTurns(25, load(WITH), load(WITHOUT), load(WITHOUT))
  ).map(paints => median(paints.map(({ at }) => at)));
  const change = (ms: number) =>
    `${ms > plain ? '+' : ''}${((ms / plain - 1) * 100).toFixed(1)}%`;
  print([
    {
      what: 'Time to content, with an empty cache',
      figure: `${time(ours)} (${change(ours)})`,
      baseline: `without the plugin: ${time(plain)} (${change(again)} when repeated)`,
      target: 'within 3%',
      met: ours <= plain * 1.03,
    },
  ]);
});

for (const [where, path, locale] of [
  ['the reader', reader('handbook', PAGE), 'en'],
  ['the Docs tab', tab('handbook', PAGE), 'en'],
  ['the reader, with an offer', reader('handbook', PAGE), 'ja'],
  ['the reader, with a notice', reader('runbooks', 'ar/restore/'), 'en'],
]) {
  test(`layout shift in ${where}`, async ({ browser }) => {
    const load = (baseURL: string) => () =>
      visit(browser, { baseURL, locale }, portal => measurePaint(portal, path));
    const [ours, plain] = (await takeTurns(5, load(WITH), load(WITHOUT))).map(
      paints =>
        Math.round(
          Math.max(
            ...paints.map(({ tops }) => Math.max(...tops) - Math.min(...tops)),
          ),
        ),
    );
    print([
      {
        what: `Shift of the content in ${where}`,
        figure: `${ours} px`,
        baseline: `without the plugin: ${plain} px`,
        target: 'none added',
        met: ours <= plain,
      },
    ]);
  });
}
