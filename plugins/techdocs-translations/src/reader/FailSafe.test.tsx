import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Link, MemoryRouter, useLocation } from 'react-router-dom';
import { captureWarnings } from '../__testUtils__/warnings';
import { FailSafe } from './FailSafe';

const warnings = captureWarnings();

function BrokenAtHome() {
  if (useLocation().pathname === '/') throw new Error('No such section');
  return <> and a notice</>;
}

it('leaves the page around a failure as it is, and tries again on the next', async () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const { container } = render(
    <MemoryRouter>
      <Link to="/next">The docs</Link>
      <FailSafe>
        <BrokenAtHome />
      </FailSafe>
    </MemoryRouter>,
  );
  expect(container.textContent).toBe('The docs');
  expect(warnings).toEqual([expect.stringContaining('No such section')]);
  await userEvent.click(screen.getByRole('link'));
  expect(container.textContent).toBe('The docs and a notice');
});
