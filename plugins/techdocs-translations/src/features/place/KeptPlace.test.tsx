import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../../__testUtils__/portal';

const portal = setUpPortal();

// jsdom lays nothing out, so the fragment says where the reader is.
beforeEach(() =>
  jest
    .spyOn(document.documentElement, 'clientHeight', 'get')
    .mockReturnValue(900),
);

it('a switch lands on the section’s partner, and names it in the address', async () => {
  await portal.open(reader('runbooks', 'keys/#rotating'));
  await portal.switchTo('fr');
  expect(portal.address).toBe(reader('runbooks', 'fr/keys/#rotation'));
  await portal.go(-1);
  expect(portal.address).toBe(reader('runbooks', 'keys/#rotating'));
});

it('a section that the translation lacks is named, with a link back to it', async () => {
  await portal.open(reader('runbooks', 'keys/#revoking'));
  await portal.switchTo('fr');
  expect(portal.address).toBe(reader('runbooks', 'fr/keys/'));
  expect(portal.article).toHaveTextContent(
    '“Revoking” is not in this translation yet.',
  );
  await portal.click(screen.getByRole('link', { name: 'Read it in English' }));
  expect(portal.address).toBe(reader('runbooks', 'keys/#revoking'));
});

it('a link for a new tab carries no generated id', async () => {
  await portal.open(reader('handbook-ja', 'guide/#_2'));
  await portal.openMenu();
  expect(portal.item('en')).toHaveAttribute(
    'href',
    reader('handbook', 'guide/'),
  );
});
