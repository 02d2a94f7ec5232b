import { EntityProvider } from '@backstage/plugin-catalog-react';
import { screen, within } from '@testing-library/react';
import { fileOf, metadataOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import { component } from '../../__testUtils__/world';
import { TranslationsCard } from './TranslationsCard';

const portal = setUpPortal();

const card = () => screen.queryByRole('region', { name: 'Translations' });
const row = (language: string) =>
  card().querySelector(`span[lang="${language}"]`).closest('li');

const showCard = (name: string) =>
  portal.render(
    <EntityProvider entity={portal.entity(name)}>
      <TranslationsCard />
    </EntityProvider>,
  );

async function renderCard(name: string) {
  await showCard(name);
  await portal.settle();
}

function renderMine(annotations: object, paths: string[]) {
  portal.world.entities.push(component('mine', annotations));
  portal.world.docs.mine = {
    pages: Object.fromEntries(paths.map(path => [path, ''])),
  };
  return renderCard('mine');
}

it('counts the pages of a translation', async () => {
  await renderCard('billing-de');
  expect(row('de')).toHaveTextContent('2 translated (unchecked), 1 missing');
  expect(row('de')).toHaveTextContent(
    'copies and outdated pages cannot be told apart',
  );
});

it('tells versions and hosts, and shows a title as text', async () => {
  portal.addSitefiles({
    'payments-fr': {
      title: '<img src=x onerror="run()">',
      url: 'https://fr.example.com',
      language: 'fr',
      origin: 'payments',
      // eslint-disable-next-line no-script-url
      contribute: 'javascript:alert(1)',
    },
  });
  await renderCard('payments');
  expect(row('ko')).toHaveTextContent(
    'v3.2, older than the original · docs.example.net',
  );
  expect(
    within(row('ko')).getByRole('link', { name: /Help translate/ }),
  ).toHaveAttribute('href', 'https://git.example.com/payments-ko');
  expect(row('fr')).toHaveTextContent('<img src=x');
  expect(card().querySelector('img, [href^="javascript"]')).toBeNull();
});

it('is there for an entity with only a link', async () => {
  const links = [
    { url: 'https://react.dev/learn', title: 'React quick start' },
  ];
  portal.world.entities.push(
    component('shop', { 'backstage.io/techdocs-ref': '' }, { links }),
  );
  await renderCard('shop');
  expect(
    screen.getByRole('heading', { name: 'React quick start' }),
  ).toBeVisible();
  expect(screen.getByRole('link', { name: /日本語/ })).toHaveAttribute(
    'href',
    'https://ja.react.dev/learn',
  );
});

it('links to a page that exists where a translation has no home page', async () => {
  await renderMine({ origin: 'billing', language: 'ja' }, [
    'invoices/tax/',
    'invoices/',
  ]);
  expect(screen.getByRole('link', { name: '日本語' })).toHaveAttribute(
    'href',
    reader('mine', 'invoices/'),
  );
});

it('says when the root’s language was left off the list', async () => {
  await renderMine({ languages: 'ja, es' }, [
    '',
    'a/',
    'ja/',
    'ja/a/',
    'es/',
    'es/a/',
  ]);
  expect(card()).toHaveTextContent('root of the docs');
  expect(screen.getByRole('link', { name: '日本語' })).toHaveAttribute(
    'href',
    reader('mine', 'ja/'),
  );
});

it('is absent from docs that say nothing of languages', async () => {
  await renderCard('intranet');
  expect(portal.requests).toContain(metadataOf('intranet'));
  expect(card()).toBeNull();
});

it('has an empty state', async () => {
  await renderMine({ language: 'es' }, ['']);
  expect(card()).toHaveTextContent('No translations yet.');
  expect(
    screen.getByRole('link', { name: /Add a translation/ }),
  ).toHaveAttribute('href', 'https://git.example.com/docs/translations');
});

it('has loading and error states, and recovers', async () => {
  const mend = portal.failCatalog();
  const answer = portal.hold(metadataOf('billing-fr'));
  await showCard('billing-fr');
  expect(await screen.findByRole('progressbar')).toBeVisible();
  answer();
  await portal.settle();
  expect(screen.getByRole('alert')).toHaveTextContent('could not be looked up');
  mend();
  await portal.click(screen.getByRole('button', { name: 'Try again' }));
  expect(row('de')).toBeVisible();
  expect(screen.queryByRole('alert')).toBeNull();
});

it('shows no zero where two builds cannot be compared', async () => {
  for (const name of ['billing', 'billing-de'])
    portal.world.docs[name].details = {};
  portal.fail(fileOf(':name', 'techdocs_translations.json'));
  await renderCard('billing-de');
  expect(screen.getByRole('alert')).toHaveTextContent('HTTP 500');
  expect(row('de')).toHaveTextContent('2 translated (unchecked), 1 missing');
});

it.each([
  [{ langauge: 'ja' }, /langauge.*no such annotation/],
  [
    { language: 'Japanese!' },
    /“Japanese!” is not a language tag. Use one such as/,
  ],
  [{ 'techdocs-translation/origin': 'billing' }, /no such annotation/],
  [{ language: 'ua' }, /“ua” is not a language tag/],
  [{ languages: 'en, ua' }, /“ua” is not a language tag/],
  [
    { language: 'en', 'backstage.io/techdocs-entity': 'billing' },
    /“billing” has no kind/,
  ],
  [{ disabled: 'yes' }, /“yes” has no effect/],
  [{ sitefile: 'nowhere' }, /No sitefile has the id “nowhere”. Correct the id/],
  [{ url: 'docs.example' }, /“docs.example” is not a web address/],
  [{ url: 'https://docs.example' }, /No sitefile covers/],
  [{ languages: 'en, ?' }, /cannot be read in full/],
  [{ languages: 'en, ko' }, /no pages in “ko”/],
  [{ origin: 'billing' }, /has to name its language/],
  [{ origin: 'gone', language: 'ja' }, /No entity “component:default\/gone”/],
  [{ origin: 'mine', language: 'ja' }, /circle/],
  [
    { origin: 'billing', language: 'ja', 'backstage.io/techdocs-ref': '' },
    /has no docs/,
  ],
])('says how to mend %j', async (annotations, remedy) => {
  await renderMine(annotations, ['']);
  expect(card()).toHaveTextContent(remedy);
});
