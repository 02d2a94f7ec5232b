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

it.each([
  ['en', 'HR'],
  ['hr', 'Hrvatski'],
  ['sr-HR', 'Српски (Хрватска)'],
])('in a site in %s, heads the folder hr “%s”', async (language, expected) => {
  portal.world.config = {
    sitefiles: {
      people: { entity: 'intranet', path: 'hr', language },
      'people-de': {
        url: 'https://de.example.com/people',
        language: 'de',
        origin: 'people',
        rules: '* > *',
      },
    },
  };
  portal.world.docs.intranet.pages['hr/'] +=
    '<nav class="md-tabs" data-testid="tabs">HR</nav>';
  await portal.open(reader('intranet', 'hr/'));
  expect(screen.getByTestId('tabs').textContent).toBe(expected);
});
