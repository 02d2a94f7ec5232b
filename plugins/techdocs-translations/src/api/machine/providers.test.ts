import { registerMswTestHooks } from '@backstage/test-utils';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { captureWarnings } from '../../__testUtils__/warnings';
import { Machine } from './Machine';
import { requestsTo } from './Requests';

const PROXY = 'http://127.0.0.1:7007/api/proxy';
const server = setupServer();
registerMswTestHooks(server);
captureWarnings();
afterEach(() => {
  delete globalThis.Translator;
  jest.useRealTimers();
});

function createMachine(listed: unknown[], providers = []) {
  const apis = {
    discovery: { getBaseUrl: async () => PROXY },
    fetchApi: { fetch: (...request) => fetch(...request) },
  };
  return new Machine(apis, listed, providers);
}

const engineFor = (machine: Machine, target = 'es', source = 'en') =>
  machine.findEngine({ source, target }, false);

async function translate(name: string, texts: string[], ...languages) {
  const machine = createMachine([name]);
  const { provider, pair } = await engineFor(machine, ...languages);
  const requests = requestsTo(provider);
  await requests.ask(texts, { pair, signal: new AbortController().signal });
  return texts.map(text => requests.answerTo(pair, text));
}

/** What one request ends in, before any retry. */
async function failureOf(name: string) {
  const { provider, pair } = await engineFor(createMachine([name]));
  const { signal } = new AbortController();
  return provider.translate(pair, ['a'], { signal }).catch(error => error);
}

const get = (path: string, body: unknown, status = 200) =>
  server.use(http.get(PROXY + path, () => HttpResponse.json(body, { status })));

function post(path: string, answer: (body) => object | Response) {
  const bodies = [];
  server.use(
    http.post(PROXY + path, async ({ request }) => {
      const body = request.headers.get('content-type').includes('json')
        ? await request.json()
        : Object.fromEntries(new URLSearchParams(await request.text()));
      bodies.push(body);
      const answered = answer(body);
      return answered instanceof Response
        ? answered
        : HttpResponse.json(answered);
    }),
  );
  return bodies;
}

const refuse = (status: number, body: object, headers = {}) =>
  HttpResponse.json(body, { status, headers });
const shout = (text: string) => text.toUpperCase();

describe('LibreTranslate', () => {
  const TRANSLATE = '/libretranslate/translate';
  const serveLanguages = (...targets: string[]) =>
    get('/libretranslate/languages', [
      { code: 'en', name: 'English', targets },
    ]);
  const answer = ({ q }) => ({ translatedText: shout(q) });
  beforeEach(() => serveLanguages('es'));

  it('gets a batch as the lines of one plain text', async () => {
    const bodies = post(TRANSLATE, answer);
    expect(await translate('libretranslate', ['a&b', 'c', 'a&b'])).toEqual([
      'A&B',
      'C',
      'A&B',
    ]);
    expect(bodies).toEqual([
      { q: 'a&b\nc\nEnd', source: 'en', target: 'es', format: 'text' },
    ]);
  });

  it('never has one text’s answer taken for another’s', async () => {
    post(TRANSLATE, ({ q }) => answer({ q: q.replace('b b', 'b\nb') }));
    expect(await translate('libretranslate', ['a', 'b b', 'c'])).toEqual([
      'A',
      'B B',
      'C',
    ]);
  });

  it.each([
    ['zh', ['zh-Hant', 'zh-Hans'], 'zh-Hans'],
    ['zh-Hant', ['zh', 'zt'], 'zt'],
    ['pt-BR', ['pt', 'pb'], 'pb'],
    ['pt-PT', ['pt-BR', 'pt'], 'pt'],
    ['fil', ['tl'], 'tl'],
  ])('is asked for %s among %j as %s', async (target, codes, code) => {
    serveLanguages(...codes);
    const bodies = post(TRANSLATE, answer);
    await translate('libretranslate', ['a'], target);
    expect(bodies[0].target).toBe(code);
  });

  it('is passed over for a pair or a script that it lacks', async () => {
    serveLanguages('es', 'zh-Hans');
    const machine = createMachine(['libretranslate']);
    expect(await engineFor(machine, 'zh-Hant')).toBeUndefined();
    expect(await engineFor(machine, 'en', 'es')).toBeUndefined();
  });

  it('gets less where its operator has set limits', async () => {
    const refused = [];
    post(TRANSLATE, ({ q }) => {
      if (q.length <= 13) return answer({ q });
      refused.push(q);
      const error = `Invalid request: request (${q.length}) exceeds text limit (13)`;
      return refuse(400, { error });
    });
    expect(
      await translate('libretranslate', [
        'a',
        'b',
        'One two. Three.',
        'unbreakable',
        'c',
      ]),
    ).toEqual(['A', 'B', 'ONE TWO. THREE.', '', 'C']);
    expect(refused).toHaveLength(1);
  });

  it.each([
    [400, 'Please contact the server operator to get an API key', undefined],
    [403, 'Invalid API key', undefined],
    [429, 'Slowdown: 20 per 1 minute', 'busy'],
    [429, 'Slowdown: 500 per 2 hour', 'quota'],
    [429, 'Slowdown: 1000 per 1 day', 'quota'],
    [500, 'Cannot translate text: out of memory', undefined],
  ])('has its %d “%s” passed on', async (status, error, reason) => {
    post(TRANSLATE, () => refuse(status, { error }));
    const failure = await failureOf('libretranslate');
    expect([failure.reason, failure.message]).toEqual([
      reason,
      `${TRANSLATE} answered with HTTP ${status}. ${error}`,
    ]);
  });

  it('has its rate limit read from a refusal', async () => {
    post(TRANSLATE, () =>
      refuse(429, { error: 'Langsamer: 120 per 1 minute' }),
    );
    expect(await failureOf('libretranslate')).toMatchObject({
      rateLimit: { requests: 120, windowMs: 61_000 },
    });
  });

  it.each([[{}], [{ translatedText: ['A'] }], [{ translatedText: ['A', 7] }]])(
    'is not believed when it answers two texts with %j',
    async body => {
      post(TRANSLATE, () => body);
      await expect(translate('libretranslate', ['a', 'b'])).rejects.toThrow(
        'not a translation',
      );
    },
  );
});

describe('DeepL', () => {
  const TRANSLATE = '/deepl/v2/translate';
  const entry = (
    lang: string,
    roles: string,
    features: object = { tag_handling: { status: 'stable' } },
  ) => ({
    lang,
    usable_as_source: roles.includes('s'),
    usable_as_target: roles.includes('t'),
    features,
  });
  const answer = ({ text }) => ({
    translations: text.map(each => ({
      detected_source_language: 'EN',
      text: shout(each),
    })),
  });
  beforeEach(() =>
    get('/deepl/v3/languages', [
      ...['es', 'zh'].map(lang => entry(lang, 'st')),
      ...['en', 'pt'].map(lang => entry(lang, 's')),
      ...['en-GB', 'en-US', 'pt-BR', 'pt-PT', 'zh-Hant'].map(lang =>
        entry(lang, 't'),
      ),
      entry('sw', 'st', {}),
    ]),
  );

  it.each([
    ['en', 'es', 'EN', 'ES'],
    ['zh-Hant', 'en', 'ZH', 'EN-US'],
    ['pt-BR', 'zh-Hant', 'PT', 'ZH-HANT'],
    ['en', 'pt-PT', 'EN', 'PT-PT'],
  ])('is asked for %s to %s as %s to %s', async (source, target, from, to) => {
    const bodies = post(TRANSLATE, answer);
    expect(await translate('deepl', ['a', 'b'], target, source)).toEqual([
      'A',
      'B',
    ]);
    expect(bodies).toEqual([
      {
        text: ['a', 'b'],
        source_lang: from,
        target_lang: to,
        tag_handling: 'html',
        tag_handling_version: 'v2',
      },
    ]);
  });

  it('is passed over for a language in which it cannot keep tags', async () => {
    expect(await engineFor(createMachine(['deepl']), 'sw')).toBeUndefined();
  });

  it.each([
    [400, undefined],
    [403, undefined],
    [413, 'too-large'],
    [429, 'busy'],
    [456, 'quota'],
    [500, 'busy'],
    [504, 'busy'],
    [529, 'busy'],
  ])('has its %d taken for %s', async (status, reason) => {
    post(TRANSLATE, () =>
      refuse(status, { message: 'No.' }, { 'retry-after': '7' }),
    );
    expect(await failureOf('deepl')).toMatchObject({
      reason,
      retryAfterMs: 7_000,
      message: expect.stringContaining(`HTTP ${status}. No.`),
    });
  });

  it('may name a date to be asked again', async () => {
    jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2030, 0, 1));
    post(TRANSLATE, () =>
      refuse(429, {}, { 'retry-after': 'Tue, 01 Jan 2030 00:00:30 GMT' }),
    );
    expect(await failureOf('deepl')).toMatchObject({ retryAfterMs: 30_000 });
  });

  it('is asked again after a 429', async () => {
    const bodies = post(TRANSLATE, body =>
      bodies.length > 1 ? answer(body) : refuse(429, {}),
    );
    expect(await translate('deepl', ['a'])).toEqual(['A']);
  });

  it('says what to check where the proxy lacks it, unless a later provider has the pair', async () => {
    get('/deepl/v3/languages', {}, 404);
    await expect(engineFor(createMachine(['deepl']))).rejects.toThrow(
      'Check proxy.endpoints',
    );
    const own = { id: 'own', supports: async () => true };
    expect(
      await engineFor(createMachine(['deepl', 'own'], [own])),
    ).toMatchObject({ provider: own });
  });
});

describe('the browser’s translator', () => {
  const own = { id: 'own', supports: async () => true };
  const options = {
    signal: new AbortController().signal,
    onProgress: jest.fn(),
  };
  const failure = (name: string) => Object.assign(new Error(name), { name });
  const install = (create, availability = 'downloadable') =>
    Object.assign(globalThis, {
      Translator: { availability: async () => availability, create },
    });
  const chosen = async (machine: Machine) =>
    (await engineFor(machine)).provider.id;

  it('is skipped where the browser lacks it or the pair', async () => {
    expect(await chosen(createMachine(['browser', 'own'], [own]))).toBe('own');
    install(undefined, 'unavailable');
    expect(await chosen(createMachine(['browser', 'own'], [own]))).toBe('own');
  });

  it('is all that is asked where text must stay on the device', async () => {
    const find = () =>
      createMachine(['own', 'deepl', 'browser'], [own]).findEngine(
        { source: 'en', target: 'es' },
        true,
      );
    expect(await find()).toBeUndefined();
    install(undefined);
    expect((await find()).provider.id).toBe('browser');
  });

  it('reports its download', async () => {
    install(async ({ monitor }) => {
      const target = new EventTarget();
      monitor(target);
      target.dispatchEvent(
        Object.assign(new Event('downloadprogress'), { loaded: 0.5 }),
      );
    });
    const machine = createMachine(['browser']);
    await machine.prepare(await engineFor(machine), options);
    expect(options.onProgress).toHaveBeenCalledWith(0.5);
  });

  it('is asked for Norwegian by the code that it knows', async () => {
    const availability = async ({ targetLanguage }) =>
      targetLanguage === 'no' ? 'available' : 'unavailable';
    Object.assign(globalThis, { Translator: { availability } });
    expect(await engineFor(createMachine(['browser']), 'nb')).toBeDefined();
  });

  it('is passed over if it never says what it has', async () => {
    jest.useFakeTimers();
    install(undefined, new Promise(() => {}));
    const id = chosen(createMachine(['browser', 'own'], [own]));
    await jest.advanceTimersByTimeAsync(15_000);
    expect(await id).toBe('own');
  });

  it('is given up on when its download stands still, but not while it goes on', async () => {
    jest.useFakeTimers();
    const download = new EventTarget();
    install(({ monitor }) => new Promise(() => monitor(download)));
    const machine = createMachine(['browser', 'own'], [own]);
    const failed = jest.fn();
    machine.prepare(await engineFor(machine), options).catch(failed);
    for (let loaded = 0; loaded < 1; loaded += 0.1) {
      await jest.advanceTimersByTimeAsync(19_000);
      download.dispatchEvent(
        Object.assign(new Event('downloadprogress'), { loaded }),
      );
    }
    expect(failed).not.toHaveBeenCalled();
    await jest.advanceTimersByTimeAsync(20_000);
    expect(failed.mock.calls).toMatchObject([[{ reason: 'download' }]]);
    expect(await chosen(machine)).toBe('own');
  });

  it('gets single sentences where its input is limited', async () => {
    install(async () => ({
      translate: async text =>
        text.length > 5
          ? Promise.reject(failure('QuotaExceededError'))
          : shout(text),
    }));
    expect(await translate('browser', ['One. Two.', 'b'])).toEqual([
      'ONE. TWO.',
      'B',
    ]);
  });

  it.each([
    ['NetworkError', 'own'],
    ['NotAllowedError', 'browser'],
  ])('after a %s leaves the next try to “%s”', async (name, next) => {
    install(() => Promise.reject(failure(name)));
    const machine = createMachine(['browser', 'own'], [own]);
    await expect(
      machine.prepare(await engineFor(machine), options),
    ).rejects.toThrow(name);
    expect(await chosen(machine)).toBe(next);
  });
});
