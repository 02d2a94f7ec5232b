import { screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { BACKEND, fileOf, metadataOf } from '../../__testUtils__/backend';
import { reader, setUpPortal } from '../../__testUtils__/portal';
import { component, titled } from '../../__testUtils__/world';
import { Directory } from './Directory';

const portal = setUpPortal();

const cellOf = (title: string, language: string) =>
  screen.queryByRole('button', {
    name: new RegExp(`· ${title} · ${language} ·`),
  });
const csvButton = () => screen.getByRole('button', { name: 'Save as CSV' });
const show = (query = '') =>
  portal.render(<Directory />, `/translations${query}`);

async function open(query = '') {
  await show(query);
  await waitFor(() => expect(csvButton()).toBeEnabled());
}

it('reads builds a few at a time, with progress, and only while it is open', async () => {
  const answer = portal.hold(metadataOf(':name'));
  const asked = () => portal.requests.filter(url => url.includes('/metadata/'));
  await show();
  await screen.findByText(/^Read: 0 of \d+/);
  await waitFor(() => expect(asked()).toHaveLength(4));

  await userEvent.click(screen.getByRole('tab', { name: 'Public docs' }));
  expect(screen.getByText('Payments SDK')).toBeVisible();
  answer();
  await portal.settle();
  expect(asked()).toHaveLength(4);
});

it('has rows before a large catalog is listed in full', async () => {
  const unbuilt = Array.from({ length: 99 }, (_, n) =>
    component(`unbuilt-${n}`),
  );
  const rest = Promise.withResolvers<void>();
  const { getEntities } = portal.catalog;
  portal.catalog.getEntities = async request => {
    if (request.limit)
      return { items: [portal.entity('runbooks'), ...unbuilt] };
    if (Object.keys(request.filter).join().includes('techdocs-ref'))
      await rest.promise;
    return getEntities(request);
  };
  await show();
  await screen.findByText(/Not built.*: 99/);
  expect(cellOf('Runbooks', 'Français')).toHaveTextContent('66%');
  expect(csvButton()).toBeDisabled();

  rest.resolve();
  await waitFor(() => expect(csvButton()).toBeEnabled());
  expect(cellOf('Onboarding', '日本語')).toHaveTextContent('66%');
});

it('loses only the row of a failing site, which can be tried again', async () => {
  const mends = ['onboarding', 'billing-de'].map(name =>
    portal.fail(metadataOf(name)),
  );
  const failed = () =>
    screen.queryAllByRole('row', { name: /Could not be read/ });
  await open();
  expect(failed().map(row => row.querySelector('bdi').textContent)).toEqual([
    'Billing',
    'Onboarding',
  ]);
  expect(cellOf('Billing', 'Français')).toHaveTextContent('100%');
  expect(failed()[0].querySelector('a[hreflang=de]')).toHaveTextContent(
    'Not counted',
  );

  mends.forEach(mend => mend());
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(failed()).toEqual([]));
  expect(cellOf('Onboarding', '日本語')).toHaveTextContent('66%');
});

it('links only to what the build has', async () => {
  portal.annotate('travel', { languages: 'en, ja' });
  portal.world.docs.travel.pages = titled({
    '': '',
    'en/expenses/': '',
    'ja/expenses/': '',
  });
  await open('?q=travel');
  expect(document.querySelector('tbody a')).toHaveAttribute(
    'href',
    reader('travel', 'en/expenses/'),
  );
});

it('counts by rules that arrive late', async () => {
  const whole = [
    { id: 'trips', title: 'Trips', entity: 'intranet', language: 'en' },
    {
      id: 'trips-ja',
      entity: 'travel',
      language: 'ja',
      origin: 'trips',
      rules: ['*/ > *-ja/'],
    },
  ];
  portal.world.docs.travel.pages = titled({
    '': '',
    'hr-ja/': '',
    'it-ja/': '',
  });
  portal.configure({ sources: [`${BACKEND}/index.json`] });
  portal.server.use(
    http.get(`${BACKEND}/index.json`, () =>
      HttpResponse.json(whole.map(each => ({ ...each, rules: undefined }))),
    ),
    ...whole.map(each =>
      http.get(`${BACKEND}/sitefiles/${each.id}.json`, () =>
        HttpResponse.json(each),
      ),
    ),
  );
  const answer = portal.hold(`${BACKEND}/sitefiles/trips-ja.json`);
  await show();
  await waitFor(() => expect(cellOf('Runbooks', 'Français')).not.toBeNull());
  expect(cellOf('Trips', '日本語')).toBeNull();
  answer();
  await waitFor(() =>
    expect(cellOf('Trips', '日本語')).toHaveTextContent('100%'),
  );
});

it('names a work list’s pages even without their titles, and says so', async () => {
  portal.fail(fileOf('runbooks', 'search/search_index.json'));
  await open();
  await portal.click(cellOf('Runbooks', 'Français'));
  await screen.findByText(/Some titles/);
  expect(screen.getByRole('dialog')).toHaveTextContent(
    /Some titles or sections are unknown.*Certificates · missing/,
  );
});
