import { analyticsApiRef, storageApiRef } from '@backstage/core-plugin-api';
import { TechDocsReaderPageProvider } from '@backstage/plugin-techdocs-react';
import { mockApis } from '@backstage/test-utils';
import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Route, Routes } from 'react-router-dom';
import { component, renderInPortal, World } from '../__testUtils__/app';
import { captureWarnings } from '../__testUtils__/warnings';
import { headerAddon, subheaderAddon } from './addons';

captureWarnings();

function renderSwitcher(
  path: string,
  world: Partial<World> = {},
  addons = [headerAddon],
) {
  const reader = (
    <TechDocsReaderPageProvider
      entityRef={{ kind: 'component', namespace: 'default', name: 'shop' }}
    >
      {addons.map(addon => (
        <div key={addon.name} data-testid={addon.location}>
          <addon.component />
        </div>
      ))}
    </TechDocsReaderPageProvider>
  );
  return renderInPortal(
    <Routes>
      <Route path="/docs/default/component/shop/*" element={reader} />
      <Route path="*" element={null} />
    </Routes>,
    {
      entities: [
        component('shop'),
        component('shop-ja', { origin: 'Shop', language: 'ja' }),
      ],
      pages: { shop: ['', 'cart/', 'cart/tax/'], 'shop-ja': ['', 'cart/'] },
      route: `/docs/default/component/shop/${path}`,
      ...world,
    },
  );
}

async function findJapanese(): Promise<HTMLElement> {
  await userEvent.click(
    await screen.findByRole('button', { name: 'Language: English' }),
  );
  await waitFor(
    () => expect(screen.getByRole('menu')).not.toHaveTextContent('checking'),
    { timeout: 10_000 },
  );
  return screen.getByRole('menuitem', { name: /日本語/ });
}

it.each([
  ['cart/', { translated: true, match: 'page' }],
  ['cart/tax/', { translated: false, match: 'parent' }],
])('reports a switch from %s to analytics', async (path, attributes) => {
  const analytics = mockApis.analytics.mock();
  await renderSwitcher(path, { apis: [[analyticsApiRef, analytics]] });
  const item = await findJapanese();
  expect(item).toHaveAttribute('href', '/docs/default/component/shop-ja/cart/');
  await userEvent.click(item);
  expect(analytics.captureEvent.mock.calls).toMatchObject([
    [
      {
        action: 'switch-language',
        subject: 'ja',
        attributes: {
          from: 'en',
          path,
          trigger: 'menu',
          verified: true,
          ...attributes,
        },
      },
    ],
  ]);
});

it.each([
  ['nothing', undefined, {}],
  [
    'version 1',
    { version: 1, language: 'de', always: false, dismissed: ['fr', 'ja'] },
    { always: false, dismissed: ['fr'] },
  ],
  [
    'a later version',
    { version: 2, region: 'JP' },
    { version: 2, region: 'JP' },
  ],
  ['something else', 'ja', {}],
])('saves a pick over %s, and loses nothing', async (_, stored, kept) => {
  const storage = mockApis.storage();
  const bucket = storage.forBucket('techdocs-translations');
  if (stored) await bucket.set('preference', stored);
  await renderSwitcher('', { apis: [[storageApiRef, storage]] });
  await userEvent.click(await findJapanese());
  expect(bucket.snapshot('preference').value).toEqual({
    version: 1,
    language: 'ja',
    dismissed: [],
    ...kept,
  });
});

it.each([
  ['Header', [headerAddon, subheaderAddon]],
  ['Header', [subheaderAddon, headerAddon]],
  ['Subheader', [subheaderAddon]],
])('only ever shows one switcher, in the %s', async (location, addons) => {
  const counts = new Set<number>();
  const observer = new MutationObserver(() =>
    counts.add(document.querySelectorAll('[aria-haspopup]').length),
  );
  observer.observe(document.body, { childList: true, subtree: true });
  await renderSwitcher('', {}, addons);
  const button = await screen.findByRole(
    'button',
    { name: /Language/ },
    { timeout: 10_000 },
  );
  observer.disconnect();
  expect(screen.getByTestId(location)).toContainElement(button);
  expect(Math.max(...counts)).toBe(1);
});
