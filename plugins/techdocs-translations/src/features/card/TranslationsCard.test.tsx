import type { Entity } from '@backstage/catalog-model';
import { catalogApiRef, EntityProvider } from '@backstage/plugin-catalog-react';
import { InMemoryCatalogClient } from '@backstage/catalog-client/testUtils';
import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { component, renderInPortal, World } from '../../__testUtils__/app';
import { captureWarnings } from '../../__testUtils__/warnings';
import { Card } from '../../wiring/Card';

captureWarnings();

const shop = component('shop');
const shopJa = component('shop-ja', { origin: 'shop', language: 'ja' });

function renderCard(entity: Entity, world: Partial<World> = {}) {
  return renderInPortal(
    <EntityProvider entity={entity}>
      <Card />
    </EntityProvider>,
    { entities: [shop, entity], ...world },
  );
}

const card = () => screen.queryByRole('region', { name: 'Translations' });

it('counts the pages of a translation', async () => {
  await renderCard(shopJa, {
    pages: { shop: ['', 'cart/', 'tax/'], 'shop-ja': ['', 'cart/', 'local/'] },
  });
  expect(await screen.findByText(/2 translated, 1 missing/)).toBeVisible();
  expect(card()).toHaveTextContent(
    'copies and outdated pages cannot be told apart',
  );
});

it('links to a page that exists where a translation has no home page', async () => {
  await renderCard(shopJa, {
    pages: { shop: ['', 'cart/'], 'shop-ja': ['cart/tax/', 'cart/'] },
  });
  await screen.findByText(/1 translated/);
  expect(screen.getByRole('link', { name: '日本語' })).toHaveAttribute(
    'href',
    '/docs/default/component/shop-ja/cart/',
  );
});

it('says when the root’s language was left off the list', async () => {
  await renderCard(component('mine', { languages: 'ja, es' }), {
    pages: { mine: ['', 'a/', 'ja/', 'ja/a/', 'es/', 'es/a/'] },
  });
  await waitFor(() => expect(card()).toHaveTextContent('root of the docs'));
  expect(screen.getByRole('link', { name: '日本語' })).toHaveAttribute(
    'href',
    '/docs/default/component/mine/ja/',
  );
});

it('is absent from docs that say nothing of languages', async () => {
  await renderCard(shop, { entities: [shop], pages: { shop: ['', 'it/'] } });
  expect(card()).toBeNull();
});

it('recovers from a failed lookup', async () => {
  const catalog = new InMemoryCatalogClient({ entities: [shop, shopJa] });
  jest.spyOn(catalog, 'getEntities').mockRejectedValueOnce(new Error('down'));
  await renderCard(shopJa, { apis: [[catalogApiRef, catalog]] });
  await userEvent.click(
    await screen.findByRole('button', { name: 'Try again' }),
  );
  expect(await screen.findByRole('link', { name: /English/ })).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
});

it.each([
  [{ langauge: 'ja' }, /langauge.*no such annotation/],
  [{ language: 'Japanese!' }, /“Japanese!” is not a language tag/],
  [{ 'techdocs-translation/origin': 'shop' }, /no such annotation/],
  [{ language: 'ua' }, /“ua” is not a language tag/],
  [{ languages: 'en, ua' }, /“ua” is not a language tag/],
  [
    { language: 'en', 'backstage.io/techdocs-entity': 'shop' },
    /“shop” has no kind/,
  ],
  [{ disabled: 'yes' }, /“yes” has no effect/],
  [{ sitefile: 'nowhere' }, /No sitefile has the id “nowhere”/],
  [{ url: 'docs.example' }, /“docs.example” is not a web address/],
  [{ url: 'https://docs.example' }, /No sitefile covers/],
  [{ languages: 'en, ?' }, /cannot be read in full/],
  [{ languages: 'en, ko' }, /no pages in “ko”/],
  [{ origin: 'shop' }, /has to name its language/],
  [{ origin: 'gone', language: 'ja' }, /No entity “component:default\/gone”/],
  [{ origin: 'mine', language: 'ja' }, /circle/],
  [
    { origin: 'shop', language: 'ja', 'backstage.io/techdocs-ref': '' },
    /has no docs/,
  ],
])('says how to mend %j', async (annotations, remedy) => {
  await renderCard(component('mine', annotations), { pages: { mine: [''] } });
  await waitFor(() => expect(card()).toHaveTextContent(remedy));
});
