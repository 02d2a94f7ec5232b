import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const KEYS = reader('runbooks', 'fr/keys/');
const marks = () =>
  screen.queryAllByRole('button', { name: 'The original has changed' });

it('marks the changed section, and folds the missing one into its place', async () => {
  await portal.open(KEYS);
  expect(screen.getByRole('note')).toHaveTextContent(
    '2 sections are affected.',
  );
  expect(marks().map(mark => mark.closest('h2').id)).toEqual(['ou']);
  await portal.click(marks()[0]);
  expect(screen.getByText('Keep it in Lisbon.')).toHaveAttribute('lang', 'en');
  const fold = portal.article.querySelector('details');
  expect(fold).toHaveTextContent('Revoking · Not in this translation yet');
  expect(fold.parentElement.nextElementSibling).toHaveTextContent('Rotation');
});

it('has nothing to open beside the original', async () => {
  await portal.open(`${KEYS}?beside=en`);
  expect(portal.article.querySelector('#ou')).toHaveTextContent(
    'The original has changed',
  );
  expect(marks()).toEqual([]);
  expect(portal.article.querySelector('details')).toBeNull();
});

it('a current page fetches no details and has no mark', async () => {
  await portal.open(reader('runbooks', 'fr/'));
  expect(portal.button()).not.toBeNull();
  expect(
    portal.article.querySelector('.techdocs-translations-added'),
  ).toBeNull();
  expect(portal.requests.join()).not.toContain('techdocs_translations.json');
});

it('an older build has the page’s notice alone', async () => {
  delete portal.world.docs.runbooks.details;
  await portal.open(KEYS);
  expect(screen.getByRole('note')).toHaveTextContent(
    'The original has changed since',
  );
  expect(screen.getByRole('note')).not.toHaveTextContent('affected');
  expect(portal.article.querySelector('h2 button, details')).toBeNull();
});
