import { useApi } from '@backstage/core-plugin-api';
import { searchApiRef } from '@backstage/plugin-search-react';
import { http, HttpResponse } from 'msw';
import { fileOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import { Reader } from '../../__testUtils__/Reader';
import { TranslatedSearch } from './TranslatedSearch';

const portal = setUpPortal();

const FROM_BACKSTAGE = { results: [{ document: { title: 'From Backstage' } }] };

/** Returns what searches as the reader's box does. */
async function openBox(name: string, path = '', address = reader(name, path)) {
  let api;
  function Box() {
    api = useApi(searchApiRef);
    return null;
  }
  portal.provide(searchApiRef, { query: async () => FROM_BACKSTAGE });
  await portal.open(
    address,
    <TranslatedSearch>
      <Reader>
        <Box />
      </Reader>
    </TranslatedSearch>,
  );
  const filters = { kind: 'component', namespace: 'default', name };
  return async (term: string) =>
    (await api.query({ term, filters })).results.map(
      ({ document }) => document,
    );
}

it('finds what a linked entity lacks in its original', async () => {
  const search = await openBox('billing-de');
  expect(await search('rechnung')).toMatchObject([{ title: 'Rechnungen' }]);
  expect(await search('refund')).toMatchObject([
    {
      title: 'Refunds (Not translated yet)',
      location: reader('billing', 'refunds/'),
    },
  ]);
});

it('marks a copy that comparing has found', async () => {
  const { billing, 'billing-fr': french } = portal.world.docs;
  french.pages['refunds/'] = billing.pages['refunds/'];
  const search = await openBox('billing-fr', 'refunds/');
  expect(await search('refund')).toMatchObject([
    { title: 'Refunds (Not translated yet)' },
  ]);
});

it('opens a result in the Docs tab that it was found in', async () => {
  const tab = '/catalog/default/component';
  const search = await openBox('billing-de', '', `${tab}/billing-de/docs/`);
  expect(await search('refund')).toMatchObject([
    { location: `${tab}/billing/docs/refunds/` },
  ]);
});

it('searches docs in Japanese alone too', async () => {
  portal.configure({
    sitefiles: { alone: { entity: 'handbook-ja', language: 'ja' } },
  });
  const search = await openBox('handbook-ja');
  expect(await search('ブック')).toMatchObject([{ title: 'ハンドブック' }]);
});

it.each([
  ['en', 'Uploading files', 'uploaded file'],
  ['en', 'Uploading files', 'how do I upload files?'],
  ['en', 'Dependencies', 'dependency'],
  ['de', 'Dateien', 'Datei'],
  ['de', 'Abhängigkeit', 'Abhaengigkeiten'],
  ['ru', 'Загрузка файлов', 'загрузку файла'],
  ['fr', 'Les serveurs configurés', 'configurer'],
])('in %s, finds %s by %s', async (language, title, query) => {
  portal.annotate('billing-fr', { language });
  portal.world.docs['billing-fr'].pages['invoices/'] = `<h1>${title}</h1>`;
  const search = await openBox('billing-fr');
  expect(await search(query)).toMatchObject([{ title }]);
  expect(await search('nowhere')).toEqual([]);
});

it('has nothing to list before something is typed', async () => {
  const search = await openBox('billing-de');
  expect(await search('')).toEqual([]);
});

it('keeps side by side on in its results', async () => {
  const search = await openBox('runbooks', 'fr/?beside=en');
  expect(await search('porto')).toMatchObject([
    { location: reader('runbooks', 'fr/keys/?beside=en#ou') },
  ]);
});

it('stops a search that a later one has superseded', async () => {
  const search = await openBox('billing-de');
  const [earlier, later] = await Promise.all([search('rech'), search('rechn')]);
  expect([earlier.length, later.length]).toEqual([0, 1]);
});

it.each([
  ['for docs in one language', 'intranet', () => {}],
  [
    'when it is turned off',
    'handbook',
    () => portal.configure({ search: false }),
  ],
  [
    'when the index fails',
    'handbook',
    () =>
      portal.server.use(
        http.get(fileOf('handbook', 'search/*'), () =>
          HttpResponse.html('<html>'),
        ),
      ),
  ],
])('leaves it to Backstage %s', async (_, name, prepare) => {
  prepare();
  const search = await openBox(name);
  expect(await search('the')).toEqual([{ title: 'From Backstage' }]);
});
