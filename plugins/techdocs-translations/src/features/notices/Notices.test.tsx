import { screen, within } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const notice = () => screen.getByRole('note');

it('a copy says so, and carries the original’s language', async () => {
  await portal.open(reader('runbooks', 'fr/certificates/'));
  expect(notice()).toHaveTextContent('not translated yet');
  expect(notice()).not.toHaveTextContent('Read the original');
  expect(
    within(notice()).getByRole('link', { name: /Help translate/ }),
  ).toHaveAttribute('href', 'https://git.example.com/docs/translations');
  expect(portal.article).toHaveAttribute('lang', 'en');
  expect(portal.article).toHaveAttribute('dir', 'ltr');
});

it('an outdated page says so, and the next page does not', async () => {
  await portal.open(reader('runbooks', 'fr/keys/'));
  expect(notice()).toHaveTextContent('The original has changed');
  await portal.go(reader('runbooks', 'fr/'));
  expect(portal.article).toHaveTextContent('Procédures');
  expect(screen.queryByRole('note')).toBeNull();
});

it('an older version says so', async () => {
  portal.addSitefiles({
    bill: { entity: 'billing', language: 'en', version: '2.10' },
    'bill-fr': { entity: 'billing-fr', language: 'fr', version: '2.9' },
  });
  await portal.open(reader('billing-fr', 'refunds/'));
  expect(notice()).toHaveTextContent(
    'This translation describes v2.9. The original describes v2.10.',
  );
  await portal.click(screen.getByRole('link', { name: 'Read the original' }));
  expect(portal.address).toBe(reader('billing', 'refunds/'));
});

it('a page that is not found offers the languages that have it', async () => {
  await portal.open(reader('billing-de', 'refunds/'));
  const links = within(notice()).getAllByRole('link');
  expect(links.map(link => link.textContent)).toEqual(['English', 'Français']);
  await portal.click(links[1]);
  expect(portal.article).toHaveTextContent('Remboursements');
  expect(screen.queryByRole('note')).toBeNull();
});
