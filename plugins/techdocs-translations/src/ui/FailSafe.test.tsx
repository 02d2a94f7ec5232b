import { render } from '@testing-library/react';
import { captureWarnings } from '../__testUtils__/warnings';
import { FailSafe } from './FailSafe';

const warnings = captureWarnings();

function Broken(): never {
  throw new Error('Loading chunk 7 failed');
}

it('leaves the page around a failure as it is', () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const { container } = render(
    <p>
      The docs
      <FailSafe>
        <Broken />
      </FailSafe>
    </p>,
  );
  expect(container.textContent).toBe('The docs');
  expect(warnings).toEqual([expect.stringContaining('Loading chunk 7 failed')]);
});
