import { renderHook, waitFor } from '@testing-library/react';
import { captureWarnings } from '../__testUtils__/warnings';
import { createChunk } from './createChunk';

const warnings = captureWarnings();

it('is fetched once it is needed, and again after a failure', async () => {
  const importModule = jest
    .fn()
    .mockRejectedValueOnce(new Error('Loading chunk 7 failed'))
    .mockResolvedValue('module');
  const { result, rerender } = renderHook(createChunk(importModule), {
    initialProps: false,
  });
  expect(importModule).not.toHaveBeenCalled();

  rerender(true);
  await waitFor(() =>
    expect(warnings).toEqual([expect.stringContaining('chunk 7')]),
  );
  expect(result.current).toBeUndefined();
  rerender(true);
  await waitFor(() => expect(result.current).toBe('module'));
  expect(importModule).toHaveBeenCalledTimes(2);
});
