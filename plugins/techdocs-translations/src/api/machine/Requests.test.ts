import { AnswerCache } from './AnswerCache';
import { Requests } from './Requests';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function setUp(answer = async (texts: string[]) => texts) {
  const requests = new Requests();
  const sent: string[][] = [];
  const engine = {
    pair: { source: 'en', target: 'es' },
    provider: {
      id: 'own',
      translate: (_, texts) => sent.push(texts) && answer(texts),
    },
  };
  const ask = (texts: string[], { signal } = new AbortController(), onPart?) =>
    requests.ask(engine, texts, signal, onPart).catch(error => error);
  return { sent, ask, answerTo: text => requests.answerTo(engine, text) };
}

const slowly = (texts: string[]) =>
  new Promise<string[]>(resolve => setTimeout(resolve, 100, texts));

describe('requests to a provider', () => {
  it('are two at once', async () => {
    const { sent, ask } = setUp(slowly);
    ['a', 'b', 'c'].forEach(text => ask([text]));
    await jest.advanceTimersByTimeAsync(99);
    expect(sent).toHaveLength(2);
    await jest.advanceTimersByTimeAsync(1);
    expect(sent).toHaveLength(3);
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

  it.each([
    [{ reason: 'busy' }, [0, 1_000, 5_000, 21_000]],
    [{ reason: 'busy', retryAfterMs: 10_000 }, [0, 10_000, 20_000, 36_000]],
    [{ reason: 'busy', retryAfterMs: 3_600_000 }, [0]],
    [{ reason: 'quota' }, [0]],
  ])('that fail with %j are made at %j ms', async (error, expected) => {
    const start = Date.now();
    const times: number[] = [];
    const { ask } = setUp(
      () => times.push(Date.now() - start) && Promise.reject(error),
    );
    const outcome = ask(['a']);
    await jest.advanceTimersByTimeAsync(600_000);
    expect(times).toEqual(expected);
    expect(await outcome).toBe(error);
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
