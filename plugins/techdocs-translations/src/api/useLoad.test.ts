import { act, renderHook } from '@testing-library/react';
import { useLoad } from './useLoad';

it('never shows the answer to earlier keys, and cancels that load', async () => {
  const loads = [];
  const load = (signal: AbortSignal) =>
    new Promise((resolve, reject) => loads.push({ signal, resolve, reject }));
  const { result, rerender } = renderHook(key => useLoad(load, [key]), {
    initialProps: 'a',
  });
  await act(async () => loads[0].resolve('A'));
  expect(result.current.value).toBe('A');

  rerender('b');
  expect(result.current).toMatchObject({ value: undefined, last: 'A' });
  rerender('c');
  expect(loads[1].signal.aborted).toBe(true);
  await act(async () => {
    loads[2].reject(new Error('C'));
    loads[1].resolve('B');
  });
  expect(result.current).toMatchObject({
    value: undefined,
    error: new Error('C'),
  });

  act(() => result.current.retry());
  await act(async () => loads[3].resolve('C'));
  expect(result.current).toMatchObject({ value: 'C', error: undefined });
});
