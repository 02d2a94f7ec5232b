import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const chips = () => screen.queryAllByRole('link', { name: '日本語' });

beforeEach(() => {
  portal.world.docs.handbook.pages['guide/'] +=
    '<a href="https://react.dev/learn">React</a>';
  return portal.prefer({ language: 'ja' });
});

it('a known link gets a chip, once, and stays as it was', async () => {
  await portal.open(reader('handbook', 'guide/'));
  expect(chips()[0]).toHaveAttribute('href', 'https://ja.react.dev/learn');
  expect(screen.getByRole('link', { name: 'React' })).toHaveAttribute(
    'href',
    'https://react.dev/learn',
  );
  await portal.go(reader('handbook'));
  expect(chips()).toHaveLength(0);
  await portal.go(-1);
  expect(chips()).toHaveLength(1);
});

it('chips can be turned off', async () => {
  portal.configure({ linkChips: false });
  await portal.open(reader('handbook', 'guide/'));
  expect(screen.getByText(/日本語でも/)).toBeVisible();
  expect(chips()).toHaveLength(0);
});
