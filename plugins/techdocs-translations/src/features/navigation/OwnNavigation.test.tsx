import { screen, within } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

const listed = () =>
  within(screen.getByRole('navigation'))
    .getAllByRole('link')
    .map(link => link.textContent);

it.each([
  ['laptop/', ['/', '/laptop/', '/training/']],
  ['ja/', ['/ja/', '/ja/laptop/']],
])('lists only the language of %s', async (path, expected) => {
  await portal.open(reader('onboarding', path));
  expect(listed()).toEqual(expected);
});

it('leaves folders that are not languages', async () => {
  await portal.open(reader('intranet', 'hr/'));
  expect(listed()).toEqual(['/', '/hr/', '/it/']);
});

it.each([
  ['ja/', 'Ja', '日本語'],
  ['pt-br/', 'Pt br', 'Português (Brasil)'],
  ['ja/', 'Japan office', 'Japan office'],
])('in %s, shows the heading “%s” as “%s”', async (path, title, expected) => {
  portal.world.docs.onboarding.pages[path] +=
    `<nav class="md-tabs" data-testid="tabs"> ${title} </nav>`;
  await portal.open(reader('onboarding', path));
  expect(screen.getByTestId('tabs').textContent.trim()).toBe(expected);
});
