import { AnswerCache } from './AnswerCache';
import { Requests } from './Requests';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const pair = { source: 'en', target: 'es' };

function setUp(answer = async (texts: string[]) => texts) {
  const sent: string[][] = [];
  const times: number[] = [];
  const start = Date.now();
  const requests = new Requests({
    name: 'Ours',
    translate(_, texts) {
      sent.push(texts);
      times.push(Date.now() - start);
      return answer(texts);
    },
  });
  const ask = (texts: string[], { signal } = new AbortController(), onPart?) =>
    requests.ask(texts, { pair, signal, onPart }).catch(error => error);
  const answerTo = text => requests.answerTo(pair, text);
  return { requests, sent, times, ask, answerTo };
}

const slowly = (texts: string[]) =>
  new Promise<string[]>(resolve => setTimeout(resolve, 100, texts));

describe('requests to a provider', () => {
  it('go one at a time', async () => {
    const { sent, ask } = setUp(slowly);
    ['a', 'b', 'c'].forEach(text => ask([text]));
    await jest.advanceTimersByTimeAsync(99);
    expect(sent).toHaveLength(1);
    await jest.advanceTimersByTimeAsync(1);
    expect(sent).toHaveLength(2);
  });

  it('hold no text twice, even if whoever asked first has given up', async () => {
    const { sent, ask, answerTo } = setUp(slowly);
    const stop = new AbortController();
    ask(['a'], stop);
    await jest.advanceTimersByTimeAsync(1);
    stop.abort();
    ask(['a', 'b']);
    ask(['never'], stop);
    await jest.advanceTimersByTimeAsync(300);
    expect(sent).toEqual([['a'], ['b']]);
    expect(answerTo('a')).toBe('a');
  });

  it('hold a very long passage in parts', async () => {
    const { sent, ask, answerTo } = setUp();
    const text = 'This is one sentence. '.repeat(10_000).trim();
    await ask([text]);
    expect(
      Math.max(...sent.flat().map(({ length }) => length)),
    ).toBeLessThanOrEqual(4_000);
    expect(answerTo(text)).toBe(text);
  });

  it('tell of each answer, where a provider takes one text at a time', async () => {
    const { ask, answerTo } = setUp(async texts =>
      texts.length > 1 ? Promise.reject({ reason: 'too-large' }) : texts,
    );
    const texts = ['a', 'b', 'c'];
    const parts: string[][] = [];
    await ask(texts, undefined, () => parts.push(texts.filter(answerTo)));
    expect(parts).toEqual([['a'], ['a', 'b']]);
  });

  const PER_MINUTE = { requests: 2, windowMs: 60_000 };

  it.each([
    [{ reason: 'busy' }, [0, 1_000, 5_000, 21_000]],
    [{ reason: 'busy', retryAfterMs: 10_000 }, [0, 10_000, 20_000, 36_000]],
    [{ reason: 'busy', retryAfterMs: 3_600_000 }, [0]],
    [{ reason: 'busy', rateLimit: { windowMs: 61_000 } }, [0, 61_000]],
    [{ reason: 'quota' }, [0]],
  ])('that fail with %j are made at %j ms', async (error, expected) => {
    const { ask, times } = setUp(() => Promise.reject(error));
    const outcome = ask(['a']);
    await jest.advanceTimersByTimeAsync(600_000);
    expect(times).toEqual(expected);
    expect(await outcome).toMatchObject({ reason: error.reason });
  });

  it('are refused once by a service with a rate limit, and then keep to it', async () => {
    let refusals = 0;
    let taken: number[] = [];
    const { ask, times, answerTo } = setUp(async texts => {
      taken = taken.filter(at => at > Date.now() - PER_MINUTE.windowMs);
      if (taken.length < PER_MINUTE.requests) taken.push(Date.now());
      else if (++refusals)
        return Promise.reject({ reason: 'busy', rateLimit: PER_MINUTE });
      return texts;
    });
    const texts = [...'abcdefg'];
    texts.forEach(text => ask([text]));
    await jest.advanceTimersByTimeAsync(600_000);
    expect(texts.map(answerTo)).toEqual(texts);
    expect(refusals).toBe(1);
    expect(times.map(ms => ms / 60_000)).toEqual([0, 0, 0, 1, 1, 2, 2, 3]);
  });

  it('say that they wait, and are not hurried by starting again', async () => {
    const { ask, times, requests } = setUp(async texts =>
      times.length > 1
        ? texts
        : Promise.reject({ reason: 'busy', rateLimit: PER_MINUTE }),
    );
    const stop = new AbortController();
    ask(['a'], stop);
    await jest.advanceTimersByTimeAsync(10_000);
    expect(requests.isWaiting.get()).toBe(true);
    stop.abort();
    ask(['a']);
    await jest.advanceTimersByTimeAsync(50_000);
    expect(times).toEqual([0, 60_000]);
    expect(requests.isWaiting.get()).toBe(false);
  });

  it('end even if the provider never answers', async () => {
    const outcome = setUp(() => new Promise(() => {})).ask(['a']);
    await jest.advanceTimersByTimeAsync(60_000);
    expect(await outcome).toEqual(new Error('Ours did not answer in time.'));
  });
});

it('the cache drops the least recently used', () => {
  const cache = new AnswerCache(6);
  ['a', 'b', 'c'].forEach(key => cache.set(key, 'x'));
  cache.get('a');
  cache.set('d', 'x');
  expect(['a', 'b', 'c', 'd'].filter(key => cache.get(key))).toEqual([
    'a',
    'c',
    'd',
  ]);
});
