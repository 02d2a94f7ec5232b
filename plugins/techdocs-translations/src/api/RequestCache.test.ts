import { captureWarnings } from '../__testUtils__/warnings';
import { RequestCache } from './RequestCache';

captureWarnings();

const MINUTE = 60_000;
let cache: RequestCache<string>;

beforeEach(() => {
  jest.useFakeTimers();
  cache = new RequestCache(() => 'It failed');
});
afterEach(() => jest.useRealTimers());

async function load(ask: () => Promise<string>, wait = 0) {
  cache.load('key', ask);
  await jest.advanceTimersByTimeAsync(wait);
  return cache.outcomes.get().get('key');
}

it('asks again only once an answer has aged', async () => {
  await load(async () => 'first', MINUTE);
  expect(await load(async () => 'second', 5 * MINUTE)).toMatchObject({
    value: 'first',
  });
  expect(await load(async () => 'third')).toMatchObject({ value: 'third' });
});

it('keeps the last answer when a later request fails', async () => {
  await load(async () => 'first', 6 * MINUTE);
  expect(await load(() => Promise.reject(new Error('down')))).toMatchObject({
    error: new Error('down'),
    value: 'first',
  });
});

it('stops waiting for a slow request, and still takes its answer', async () => {
  const slow = () =>
    new Promise<string>(resolve => setTimeout(resolve, 9_000, 'late'));
  expect(await load(slow, 4_000)).toEqual({});
  await jest.advanceTimersByTimeAsync(5_000);
  expect(cache.outcomes.get().get('key')).toMatchObject({ value: 'late' });
});

it('takes a request that is never answered for a failure', async () => {
  expect(await load(() => new Promise(() => {}), MINUTE)).toEqual({
    error: new Error('There was no answer in time.'),
  });
});

it('soon asks again after an answer that will pass', async () => {
  cache = new RequestCache(
    () => 'It failed',
    value => value === 'unbuilt',
  );
  await load(async () => 'unbuilt', 6_000);
  expect(await load(async () => 'built')).toMatchObject({ value: 'built' });
});
