import { discoveryApiRef, fetchApiRef } from '@backstage/core-plugin-api';
import { registerMswTestHooks, TestApiRegistry } from '@backstage/test-utils';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { captureWarnings } from '../../__testUtils__/warnings';
import { Machine } from './Machine';
import { machineTranslationApiRef } from './provider';

const PROXY = 'http://127.0.0.1:7007/api/proxy';
const server = setupServer();
registerMswTestHooks(server);
captureWarnings();
afterEach(() => delete globalThis.Translator);

function createMachine(listed: unknown[], providers = []) {
  const apis = TestApiRegistry.from(
    [discoveryApiRef, { getBaseUrl: async () => PROXY }],
    [fetchApiRef, { fetch: (...request) => fetch(...request) }],
    [machineTranslationApiRef, { providers }],
  );
  return new Machine(apis, listed);
}

const engineFor = (machine: Machine, target = 'es', source = 'en') =>
  machine.findEngine({ source, target }, false);

async function translate(name: string, texts: string[], ...languages) {
  const machine = createMachine([name]);
  const engine = await engineFor(machine, ...languages);
  await machine.requests.ask(engine, texts, new AbortController().signal);
  return texts.map(text => machine.requests.answerTo(engine, text));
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
  const answer = ({ q }) => ({
    translatedText: Array.isArray(q) ? q.map(shout) : shout(q),
  });
  beforeEach(() => {
    serveLanguages('es');
    get('/libretranslate/frontend/settings', { apiKeys: false, charLimit: -1 });
  });

  it('gets a batch as HTML', async () => {
    const bodies = post(TRANSLATE, answer);
    expect(await translate('libretranslate', ['a', 'b', 'a'])).toEqual([
      'A',
      'B',
      'A',
    ]);
    expect(bodies).toEqual([
      { q: ['a', 'b'], source: 'en', target: 'es', format: 'html' },
    ]);
  });

  it('gets one form for each text where it has keys', async () => {
    get('/libretranslate/frontend/settings', { apiKeys: true });
    const bodies = post(TRANSLATE, answer);
    expect(await translate('libretranslate', ['a&b', 'c'])).toEqual([
      'A&B',
      'C',
    ]);
    expect(bodies.map(({ q }) => q)).toEqual(['a&b', 'c']);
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
    const error = 'Invalid request: request (12) exceeds text limit (2)';
    post(TRANSLATE, body =>
      body.q.length > 2 || body.q.some(text => text.length > 9)
        ? refuse(400, { error })
        : answer(body),
    );
    expect(
      await translate('libretranslate', [
        'a',
        'b',
        'One two. Three.',
        'unbreakable',
        'c',
      ]),
    ).toEqual(['A', 'B', 'ONE TWO. THREE.', '', 'C']);
  });

  it.each([
    [400, 'Please contact the server operator to get an API key', undefined],
    [403, 'Invalid API key', undefined],
    [429, 'Slowdown: 20 per 1 minute', 'busy'],
    [429, 'Slowdown: 1000 per 1 day', 'quota'],
    [500, 'Cannot translate text: out of memory', undefined],
  ])('has its %d “%s” passed on', async (status, error, reason) => {
    post(TRANSLATE, () => refuse(status, { error }));
    expect(await failureOf('libretranslate')).toMatchObject({
      reason,
      message: `${TRANSLATE} answered with HTTP ${status}. ${error}`,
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
    const machine = createMachine(['own', 'deepl', 'browser'], [own]);
    const find = () => machine.findEngine({ source: 'en', target: 'es' }, true);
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
