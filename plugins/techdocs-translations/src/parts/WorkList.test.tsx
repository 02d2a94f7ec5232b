import { EntityProvider } from '@backstage/plugin-catalog-react';
import { act, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useReducer } from 'react';
import { fileOf } from '../__testUtils__/backend';
import { setUpPortal } from '../__testUtils__/portal';
import { TranslationsCard } from '../features/card/TranslationsCard';

const portal = setUpPortal();

const button = (name: string) => screen.findByRole('button', { name });
const french = () => document.querySelector('span[lang=fr]').closest('li');
const fetches = () => portal.requests.filter(url => url.endsWith('.html'));

let renderAgain;
function Card() {
  [, renderAgain] = useReducer(count => count + 1, 0);
  return <TranslationsCard />;
}

async function openList(name = 'Work list') {
  const { billing, 'billing-fr': translation } = portal.world.docs;
  translation.pages['refunds/'] = billing.pages['refunds/'];
  billing.pages['invoices/'] +=
    '<h2 id="due">Due</h2><p>In 30 days.</p><h2 id="tax">Tax</h2><p>At 19%.</p>';
  translation.pages['invoices/'] +=
    '<h2 id="due">Délai</h2><p>60 jours.</p><h2 id="tax">TVA</h2><p>16 %.</p>';
  await portal.render(
    <EntityProvider entity={portal.entity('billing')}>
      <Card />
    </EntityProvider>,
  );
  await portal.click(await button(name));
}

it('compares on request, and then counts the copies and the pages that differ', async () => {
  await openList();
  expect(french()).toHaveTextContent('3 translated (unchecked), 0 missing');
  expect(fetches()).toEqual([]);

  await portal.click(await button('Compare with the original'));
  await screen.findByText('Differs: Due · Tax');
  expect(french()).toHaveTextContent(
    '2 translated (0 current, 1 behind, 1 unchecked), 1 missing',
  );
  expect(french()).toHaveTextContent('Refunds · a copy of the original');
  expect(french()).toHaveTextContent('Compared: 3 of 3');
  expect(french()).not.toHaveTextContent('cannot be told apart');
});

it('tells pages of one title apart by their paths', async () => {
  const { pages } = portal.world.docs.billing;
  pages['eu/rules/'] = pages['us/rules/'] = '<h1>Rules</h1>';
  await openList('2 pages need work');
  await screen.findByRole('link', { name: 'Rules (eu/rules/)' });
  expect(french()).toHaveTextContent('Rules (us/rules/)');
});

it('keeps what it has found when it is stopped, and goes on from there', async () => {
  await openList();
  const release = portal.hold(fileOf('billing-fr', 'refunds/index.html'));
  await userEvent.click(await button('Compare with the original'));
  await screen.findByText('Compared: 2 of 3');
  expect(screen.getByRole('progressbar')).toHaveAttribute(
    'aria-valuenow',
    '67',
  );
  await userEvent.click(await button('Stop'));
  await screen.findByText('Differs: Due · Tax');
  expect(french()).toHaveTextContent('cannot be told apart');

  release();
  await portal.click(await button('Compare with the original'));
  await screen.findByText(/a copy of the original/);
  expect(fetches()).toHaveLength(6);
});

it('calls no page a failure for having been stopped', async () => {
  await openList();
  const release = portal.hold(fileOf('billing-fr', 'refunds/index.html'));
  await userEvent.click(await button('Compare with the original'));
  await screen.findByText('Compared: 2 of 3');
  await userEvent.click(await button('Stop'));
  release();
  await portal.settle();
  act(renderAgain);
  expect(screen.queryByRole('alert')).toBeNull();
});

it('names a page that it could not compare', async () => {
  await openList();
  portal.fail(fileOf('billing', 'refunds/index.html'));
  await portal.click(await button('Compare with the original'));
  expect(await screen.findByRole('alert')).toHaveTextContent(
    /1 page could not be compared.*billing-fr\/refunds/,
  );
});
