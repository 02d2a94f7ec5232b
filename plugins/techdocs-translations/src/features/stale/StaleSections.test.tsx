import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

beforeEach(() => portal.configure({ compare: false }));

const KEYS = reader('runbooks', 'fr/keys/');
const marks = () =>
  screen.queryAllByRole('button', { name: 'The original has changed' });

it('marks the changed section, and folds the missing one into its place', async () => {
  await portal.open(KEYS);
  expect(screen.getByRole('note')).toHaveTextContent(
    'The original has changed in 2 sections.',
  );
  expect(marks().map(mark => mark.closest('h2').id)).toEqual(['ou']);
  await portal.click(marks()[0]);
  expect(screen.getByText('Keep it in Lisbon.')).toHaveAttribute('lang', 'en');
  const fold = screen.getByRole('button', { name: /^Revoking ?· Not in this/ });
  expect(fold.parentElement.nextElementSibling).toHaveTextContent('Rotation');
});

it('has one fold for neighbouring gaps', async () => {
  const { pages, details } = portal.world.docs.runbooks;
  pages['keys/'] = pages['keys/'].replace(
    '<h2 id="rotating"',
    '<h2 id="audit">Audit</h2><table><tr><td>Yearly</td></tr></table>$&',
  );
  details.pages['fr/keys/'].changes.push({
    kind: 'missing',
    original: 'audit',
  });
  await portal.open(KEYS);
  await portal.click(
    screen.getByRole('button', {
      name: '2 sections are not in this translation yet',
    }),
  );
  expect(screen.getByRole('group')).toHaveTextContent(/Revoking.*Audit/);
  // Material styles no table that has one.
  expect(screen.getByRole('table')).not.toHaveAttribute('class');
});

it('is quiet about a change whose facts agree', async () => {
  portal.configure({ compare: true });
  await portal.open(KEYS);
  expect(screen.getByRole('button', { name: 'Reworded' })).toHaveAttribute(
    'data-translations-mark',
    'quiet',
  );
});

it('opens side by side from the status line', async () => {
  await portal.open(KEYS);
  await portal.click(screen.getByRole('button', { name: 'Side by side' }));
  expect(portal.address).toBe(`${KEYS}?beside=en`);
});

it('has nothing to open beside the original', async () => {
  await portal.open(`${KEYS}?beside=en`);
  expect(portal.article.querySelector('#ou')).toHaveTextContent(
    'The original has changed',
  );
  expect(marks()).toEqual([]);
  expect(screen.queryByText(/Not in this translation/)).toBeNull();
});

it('a current page fetches no details and has no mark', async () => {
  await portal.open(reader('runbooks', 'fr/'));
  expect(portal.button()).not.toBeNull();
  expect(portal.article.querySelector('[data-translations-added]')).toBeNull();
  expect(portal.requests.join()).not.toContain('techdocs_translations.json');
});

it('an older build has the page’s notice alone', async () => {
  delete portal.world.docs.runbooks.details;
  await portal.open(KEYS);
  expect(screen.getByRole('note')).toHaveTextContent(
    'The original has changed since',
  );
  expect(screen.getByRole('note')).not.toHaveTextContent('sections');
  expect(portal.article.querySelector('button')).toBeNull();
});

describe('where the build knows what has changed', () => {
  function record(change: object) {
    const { details } = portal.world.docs.runbooks;
    Object.assign(details.pages['fr/keys/'].changes[0], change);
  }
  const mark = () => portal.article.querySelector('#ou button');

  it('a fact is a warning, even one that the pages do not show', async () => {
    portal.configure({ compare: true });
    record({ of: 'facts' });
    await portal.open(KEYS);
    expect(mark()).toHaveTextContent('The original has changed');
    expect(mark()).toHaveAttribute('data-translations-mark', 'warning');
  });

  it('wording is quiet, and its words are highlighted as text', async () => {
    const words = [
      { after: 'Keep it in', added: 'Lisbon', removed: '<b>Oslo</b>' },
      { after: 'not on the page', added: '(nor this' },
    ];
    record({ of: 'wording', words });
    await portal.open(KEYS);
    expect(mark()).toHaveTextContent('Reworded');
    await portal.click(mark());
    const panel = screen.getByRole('group');
    expect(
      [...panel.querySelectorAll('mark')].map(each => each.textContent),
    ).toEqual(['Lisbon']);
    expect(panel.querySelector('mark').previousElementSibling).toHaveAttribute(
      'data-translations-removed',
      '<b>Oslo</b>',
    );
    expect(panel).toHaveTextContent('Keep it in Lisbon.');
  });

  it('a heading over a placeholder is not called reworded', async () => {
    portal.configure({ compare: true });
    record({ kind: 'missing' });
    await portal.open(KEYS);
    expect(mark()).toHaveTextContent('Not in this translation yet');
  });
});
