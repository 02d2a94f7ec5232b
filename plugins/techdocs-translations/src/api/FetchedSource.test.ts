import { registerMswTestHooks } from '@backstage/test-utils';
import { waitFor } from '@testing-library/react';
import { delay, http, HttpResponse, HttpResponseResolver } from 'msw';
import { setupServer } from 'msw/node';
import { fakeCacheStorage } from '../__testUtils__/caches';
import { BACKEND, createSitefiles, pair } from '../__testUtils__/sitefiles';
import { captureWarnings } from '../__testUtils__/warnings';
import { Sitefiles } from './Sitefiles';

const HOST = 'http://127.0.0.1:8080';
const server = setupServer();
registerMswTestHooks(server);
captureWarnings();

let requests: Request[];
let stored: ReturnType<typeof fakeCacheStorage>;
beforeEach(() => {
  requests = [];
  stored = fakeCacheStorage();
});
afterEach(() => jest.useRealTimers());

function serve(url: string, answer: HttpResponseResolver | object): string {
  server.use(
    http.get(url, info => {
      requests.push(info.request);
      return typeof answer === 'function'
        ? answer(info)
        : HttpResponse.json(answer);
    }),
  );
  return url;
}

async function load(translations: object, user?: string): Promise<Sitefiles> {
  const loaded = createSitefiles(translations, user);
  await waitFor(() => expect(loaded.state.get().isLoading).toBe(false), {
    timeout: 20_000,
  });
  return loaded;
}

const ids = (loaded: Sitefiles) =>
  loaded.state.get().resolver.sites.map(({ id }) => id);

describe('a fetched source', () => {
  it('adds its sitefiles, and those in config win', async () => {
    const loaded = await load({
      sitefiles: pair('shop', { url: 'https://config.example/' }),
      sources: [serve(`${HOST}/all.json`, [...pair('shop'), ...pair('bank')])],
    });
    expect(ids(loaded)).toEqual(['shop', 'shop-ja', 'bank', 'bank-ja']);
    expect(loaded.state.get().resolver.site('shop-ja')!.root.host).toBe(
      'config.example',
    );
    expect(loaded.state.get().problems).toEqual([]);
  });

  it('gets the reader’s token only where it is the backend', async () => {
    serve(`${BACKEND}/discovered/proxy/docs/all.json`, []);
    await load({
      sources: ['/api/proxy/docs/all.json', serve(`${HOST}/all.json`, [])],
    });
    const tokens = requests.map(({ url, headers }) => [
      url,
      headers.get('authorization'),
    ]);
    expect(Object.fromEntries(tokens)).toEqual({
      [`${BACKEND}/discovered/proxy/docs/all.json`]: 'Bearer secret',
      [`${HOST}/all.json`]: null,
    });
  });

  it.each([
    ['plugin://proxy/docs/all.json', '/discovered/proxy/docs/all.json'],
    ['/api/proxy/docs/all.json', '/discovered/proxy/docs/all.json'],
    ['/static/all.json', '/static/all.json'],
  ])(
    'at %s is fetched from %s, also when it is no list',
    async (sources, path) => {
      serve(BACKEND + path, pair('shop'));
      expect(ids(await load({ sources }))).toEqual(['shop', 'shop-ja']);
    },
  );

  const endless = () =>
    new ReadableStream({
      pull: stream => stream.enqueue(new Uint8Array(2 ** 22).fill(32)),
    });
  it.each([
    ['is down', () => HttpResponse.error(), /could not be reached.*CORS/],
    ['fails', () => new HttpResponse(null, { status: 503 }), /HTTP 503/],
    ['is a web page', () => HttpResponse.html('<html>'), /not JSON/],
    [
      'is no list',
      () => HttpResponse.json({ id: 'x' }),
      /not a list of sitefiles/,
    ],
    [
      'is not UTF-8',
      () => new HttpResponse(new Uint8Array([91, 34, 233, 34, 93])),
      /not UTF-8/,
    ],
    [
      'is announced as too large',
      () =>
        new HttpResponse('[]', { headers: { 'content-length': '99999999' } }),
      /limit of 32 MB/,
    ],
    ['never ends', () => new HttpResponse(endless()), /limit of 32 MB/],
  ])('that %s says so, and hides no other', async (_, answer, message) => {
    const bad = serve(`${HOST}/bad.json`, answer);
    const loaded = await load({
      sitefiles: pair('shop'),
      sources: [bad, serve(`${HOST}/good.json`, pair('bank'))],
    });
    expect(ids(loaded)).toEqual(['shop', 'shop-ja', 'bank', 'bank-ja']);
    expect(loaded.state.get().sources.map(({ state }) => state)).toEqual([
      'failed',
      'ready',
    ]);
    expect(loaded.state.get().sources[0].errors.get(bad)).toMatch(message);
  });

  it('that is slow delays nothing, and is given up after ten seconds', async () => {
    jest.useFakeTimers({ advanceTimers: true });
    const slow = serve(`${HOST}/slow.json`, () => delay('infinite'));
    const loaded = createSitefiles({
      sitefiles: pair('shop'),
      sources: [slow, serve(`${HOST}/good.json`, pair('bank'))],
    });
    expect(ids(loaded)).toEqual(['shop', 'shop-ja']);
    await waitFor(() => expect(ids(loaded)).toContain('bank-ja'), {
      timeout: 5_000,
    });
    expect(loaded.state.get().sources[0].state).toBe('loading');

    await jest.advanceTimersByTimeAsync(10_000);
    expect(loaded.state.get().sources[0].errors.get(slow)).toMatch(
      /within 10 seconds/,
    );
    expect(loaded.state.get().isLoading).toBe(false);
  });

  it('keeps its last good copy for the next visit, until there is a newer one', async () => {
    const sources = [serve(`${HOST}/all.json`, pair('shop'))];
    await load({ sources });
    serve(sources[0], () => HttpResponse.text('maintenance'));
    expect(ids(await load({ sources }))).toEqual(['shop', 'shop-ja']);
    serve(sources[0], pair('bank'));
    expect(ids(await load({ sources }))).toEqual(['bank', 'bank-ja']);
  });

  it('leaves no copy for the next user, nor one from before copies had an owner', async () => {
    stored
      .set('techdocs-translations', new Map())
      .set('another-plugin', new Map());
    const sources = [serve(`${HOST}/all.json`, pair('shop'))];
    await load({ sources }, 'user:default/first');
    serve(sources[0], () => HttpResponse.error());
    expect(ids(await load({ sources }, 'user:default/second'))).toEqual([]);
    expect([...stored.keys()]).toEqual([
      'another-plugin',
      'techdocs-translations user:default/second',
    ]);
  });

  it.each([401, 403])('loses its copy with a %d', async status => {
    const sources = [serve(`${HOST}/all.json`, pair('shop'))];
    await load({ sources });
    serve(sources[0], () => new HttpResponse(null, { status }));
    expect(ids(await load({ sources }))).toEqual([]);
    serve(sources[0], () => HttpResponse.error());
    expect(ids(await load({ sources }))).toEqual([]);
  });

  it('loses only its bad sitefiles, which are reported with their place', async () => {
    const loaded = await load({
      sources: [
        // eslint-disable-next-line no-script-url
        serve(`${HOST}/all.json`, pair('shop', { url: 'javascript:alert(1)' })),
      ],
    });
    expect(ids(loaded)).toEqual(['shop']);
    expect(loaded.state.get().problems).toEqual([
      {
        severity: 'error',
        text: expect.stringContaining(
          `${HOST}/all.json[1], sitefile "shop-ja"`,
        ),
      },
    ]);
  });
});

describe('an index.json', () => {
  const whole = [...pair('shop', { rules: ['* > *.html'] }), ...pair('bank')];
  const outlines = whole.map(sitefile => ({ ...sitefile, rules: undefined }));

  async function completeShop(): Promise<Sitefiles> {
    const loaded = await load({
      sources: [serve(`${HOST}/index.json`, outlines)],
    });
    const family = () =>
      loaded.state
        .get()
        .resolver.familyOf(loaded.state.get().resolver.site('shop')!);
    loaded.prepare(family());
    loaded.prepare(family());
    await waitFor(() =>
      expect(
        family().some(site => loaded.state.get().outlined.has(site.id)),
      ).toBe(false),
    );
    return loaded;
  }

  it('has its whole sitefiles fetched for the family in use, once', async () => {
    whole.forEach(sitefile =>
      serve(`${HOST}/sitefiles/${sitefile.id}.json`, sitefile),
    );
    const { resolver } = (await completeShop()).state.get();
    expect(requests.map(({ url }) => url.slice(HOST.length)).sort()).toEqual([
      '/index.json',
      '/sitefiles/shop-ja.json',
      '/sitefiles/shop.json',
    ]);
    expect(
      resolver.resolve('https://shop.example/cart').alternates,
    ).toMatchObject([
      { url: 'https://ja.shop.example/cart.html', match: 'page' },
    ]);
  });

  it('takes its sitefiles’ copies with it after a refusal', async () => {
    const copies = () => [...stored.values()].flatMap(own => [...own.keys()]);
    whole.forEach(sitefile =>
      serve(`${HOST}/sitefiles/${sitefile.id}.json`, sitefile),
    );
    await completeShop();
    expect(copies()).toHaveLength(3);
    const refusal = () => new HttpResponse(null, { status: 403 });
    await load({ sources: [serve(`${HOST}/index.json`, refusal)] });
    expect(copies()).toEqual([]);
  });

  it('still pairs the home pages when a whole sitefile is not the one asked for', async () => {
    serve(`${HOST}/sitefiles/:id`, { id: 'another' });
    const { resolver, sources } = (await completeShop()).state.get();
    expect(
      resolver.resolve('https://shop.example/cart').alternates,
    ).toMatchObject([{ url: 'https://ja.shop.example/', match: 'home' }]);
    expect(sources[0].errors.get(`${HOST}/sitefiles/shop-ja.json`)).toMatch(
      /not the sitefile "shop-ja"/,
    );
  });
});
