import '../__testUtils__/jsdom';
import { Pace } from './Pace';

let now: number;
let taken: number;
beforeEach(() => {
  now = taken = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => jest.restoreAllMocks());

function* tenSteps() {
  while (taken < 10) {
    now += 4;
    taken++;
    yield;
  }
  return 'done';
}

it('hands the thread back after a slice, and goes on', async () => {
  const result = new Pace().run(tenSteps());
  expect(taken).toBe(3);
  expect(await result).toBe('done');
});

it('takes no further step of work that was cancelled meanwhile', async () => {
  const stop = new AbortController();
  const result = new Pace(stop.signal).run(tenSteps());
  stop.abort();
  await expect(result).rejects.toBe(stop.signal.reason);
  expect(taken).toBe(3);
});
