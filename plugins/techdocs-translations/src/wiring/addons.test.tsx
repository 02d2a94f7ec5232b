import { screen } from '@testing-library/react';
import { reader, setUpPortal } from '../__testUtils__/portal';
import { Reader } from '../__testUtils__/Reader';
import { headerAddon, subheaderAddon } from './addons';

const portal = setUpPortal();

it.each([
  ['Header', [headerAddon, subheaderAddon]],
  ['Header', [subheaderAddon, headerAddon]],
  ['Subheader', [subheaderAddon]],
])('only ever shows one switcher, in the %s', async (location, addons) => {
  const counts = new Set<number>();
  const observer = new MutationObserver(() =>
    counts.add(document.querySelectorAll('[aria-haspopup]').length),
  );
  observer.observe(document.body, { childList: true, subtree: true });
  await portal.open(reader('handbook'), <Reader addons={addons} />);
  observer.disconnect();
  expect(screen.getByTestId(location)).toContainElement(portal.button());
  expect(Math.max(...counts)).toBe(1);
});
