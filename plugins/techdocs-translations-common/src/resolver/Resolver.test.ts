import {
  EN,
  JA,
  pairResolver,
  sitefile,
  soundResolver,
} from '../__testUtils__/sitefiles';
import { createResolver } from './Resolver';
import { Match } from './types';

const of = (origin: string, ...rules: string[]) => ({ origin, rules });

describe('the site of a URL', () => {
  const resolver = soundResolver([
    sitefile('en', 'https://h.example/docs'),
    sitefile('fr', 'https://h.example/docs/fr/'),
    sitefile('de', 'http://h.example:8080'),
    sitefile('ja', 'https://例え.example/資料'),
    sitefile('it', 'https://h.example/docs/One.html'),
    sitefile('es', '/'),
    { id: 'ko', language: 'ko', entity: 'API:Pay', path: '/a b/' },
  ]);

  it.each<[url: string, site: string | null, path?: string]>([
    ['https://h.example/docs', 'en', ''],
    ['  https://h.example/docs/a/\n', 'en', 'a/'],
    ['HTTP://H.Example:80/docs/a', 'en', 'a'],
    ['https://me@h.example:443/docs?a#b', 'en', ''],
    ['https://h.example/docs/fr', 'fr', ''],
    ['https://h.example/docs/%66r/a', 'fr', 'a'],
    ['https://h.example/docs/fresh', 'en', 'fresh'],
    ['https://h.example/docs/fr%2Fa', 'en', 'fr%2Fa'],
    ['https://h.example/docs/fr/../a', 'en', 'a'],
    ['https://h.example/docs/One.html#a', 'it', ''],
    ['https://h.example:8080/docs', 'de', 'docs'],
    ['https://xn--r8jz45g.example/%E8%B3%87%E6%96%99/a', 'ja', 'a'],
    ['/docs/default/api/pay/a%20b/c', 'ko', 'c'],
    ['/docs/default/api/pay/a', 'es', 'docs/default/api/pay/a'],
    ['/', 'es', ''],
    ['https://h.example/Docs', null],
    ['https://h.example/docs2', null],
    ['https://h.example/', null],
    ['https://h.example:81/docs', null],
    ['https://portal.invalid/', null],
    ['//portal.invalid/', null],
    ['//h.example/docs', null],
    ['/\\h.example/docs', null],
    ['/\t/h.example/docs', null],
    ['ftp://h.example/docs', null],
    ['h.example/docs', null],
    ['https://', null],
    ['', null],
  ])('of %j is %s', (...[url, site, path]) => {
    expect(resolver.resolve(url)).toEqual({ url, site, alternates: [] });
    expect(resolver.explain(url).path).toBe(path);
  });

  it('is found up to the limit of length', () => {
    const longest = '/'.padEnd(8_192, 'a');
    expect(resolver.resolve(longest).site).toBe('es');
    expect(resolver.resolve(`${longest}a`).site).toBeNull();
  });
});

describe('a shared root', () => {
  const resolver = soundResolver([
    sitefile('zh', EN, of('en', '/ > top.zh.html', '*.html > *.zh.html')),
    sitefile('zh-TW', EN, of('zh', '*.zh.html > *.tw.zh.html')),
    sitefile('ko', EN, of('en', '/ > /?hl=ko', '* > *?hl=ko')),
    sitefile('fr', EN, {
      ...of('en', '/ > /?hl=fr', '* > *?hl=fr'),
      pages: ['', 'a/'],
    }),
    sitefile('en', EN),
  ]);

  it.each<[path: string, site: string]>([
    ['', 'en'],
    ['a.html?hl=de', 'en'],
    ['a.zh.html', 'zh'],
    ['a.tw.zh.html', 'zh-TW'],
    ['a?x=1&hl=ko', 'ko'],
    ['?hl=fr', 'fr'],
  ])('gives %j to %s', (path, site) => {
    expect(resolver.resolve(EN + path).site).toBe(site);
  });

  it.each<[from: string, id: string, to: string, match: Match]>([
    ['a.html?hl=ko&x=1', 'zh-TW', 'a.tw.zh.html?x=1', 'page'],
    ['a.tw.zh.html#b', 'ko', 'a.html?hl=ko#b', 'page'],
    ['a/b?hl=ko&x=1#c', 'fr', 'a/?hl=fr', 'parent'],
    ['b?hl=ko&x=1#c', 'fr', '?hl=fr', 'home'],
    ['b.png', 'zh', 'top.zh.html', 'home'],
  ])('takes %s to %s', (from, id, to, match) => {
    expect(resolver.resolve(EN + from).alternates).toContainEqual(
      expect.objectContaining({ id, url: EN + to, match }),
    );
  });

  it('goes to the site that the others descend from when the original is elsewhere', () => {
    const away = soundResolver([
      sitefile('en', EN),
      sitefile('ryu', JA, of('ja', '* > *.ryu')),
      sitefile('ja', JA, of('en', 'a > b')),
    ]);
    expect(away.resolve(`${JA}c`).site).toBe('ja');
  });
});

describe('page lists', () => {
  const resolver = pairResolver({
    rules: ['faq/ > all/#faq', '* > new/*', '* > *'],
    pages: [
      '/',
      'a/index.html',
      '/a/b',
      'new/c/',
      'c/',
      'all/',
      '設定/',
      '%C3%A9',
    ],
  });

  it.each<[from: string, to: string, match: Match]>([
    ['', '', 'page'],
    ['a?q#f', 'a?q#f', 'page'],
    ['a/b/', 'a/b/', 'page'],
    ['a/b/index.html', 'a/b/index.html', 'page'],
    ['c/', 'new/c/', 'page'],
    ['%E8%A8%AD%E5%AE%9A', '%E8%A8%AD%E5%AE%9A', 'page'],
    ['e\u0301', '%C3%A9', 'page'],
    ['a/b/x/y?q#f', 'a/b/', 'parent'],
    ['a/x/index.html', 'a/', 'parent'],
    ['c/x', 'new/c/', 'parent'],
    ['faq/x#f', 'all/#faq', 'parent'],
    [`a/${'x/'.repeat(200)}`, 'a/', 'parent'],
    ['a%2Fb', '', 'home'],
    ['x/y?q#f', '', 'home'],
  ])('find the nearest page, case %#', (from, to, match) => {
    expect(resolver.resolve(EN + from).alternates).toEqual([
      { id: 'ja', language: 'ja', url: JA + to, match, verified: true },
    ]);
  });

  it('are not consulted for the site that is left', () => {
    expect(resolver.resolve(`${JA}x`).alternates).toMatchObject([
      { url: `${EN}x`, match: 'page', verified: false },
    ]);
  });

  it('may lack the home page', () => {
    expect(
      pairResolver({ pages: [] }).resolve(`${EN}#a`).alternates,
    ).toMatchObject([{ url: JA, match: 'home', verified: false }]);
  });

  it('find a parent that a rule knows only by its index.html', () => {
    const suffixed = pairResolver({
      rules: ['*.html > *.ja.html'],
      pages: ['a/index.ja.html'],
    });
    expect(suffixed.resolve(`${EN}a/b.html`).alternates).toMatchObject([
      { url: `${JA}a/index.ja.html`, match: 'parent' },
    ]);
  });
});

describe('chains of translations', () => {
  const resolver = soundResolver([
    sitefile('gl', '/gl/', of('pt', '* > *.gl')),
    sitefile('ca', '/ca/', of('es', '* > *.ca')),
    sitefile('pt', '/pt/', of('es', '* > *.pt')),
    sitefile('es', '/es/', of('en', '/ > inicio', 'doc/* > *')),
    sitefile('en', '/en/', { pages: ['', 'doc/a'] }),
    sitefile('de', '/de/', of('en', '* > *')),
    sitefile('fi', '/fi/'),
  ]);

  it.each<[from: string, to: string, match: Match]>([
    ['/en/doc/a', '/gl/a.pt.gl', 'page'],
    ['/gl/a.pt.gl', '/en/doc/a', 'page'],
    ['/gl/b.pt.gl', '/ca/b.ca', 'page'],
    ['/gl/b.pt.gl', '/de/doc/b', 'page'],
    ['/gl/b.pt.gl', '/en/', 'home'],
    ['/de/blog', '/gl/', 'home'],
    ['/de/blog', '/es/inicio', 'home'],
    ['/gl/unpaired', '/es/inicio', 'home'],
  ])('take %s to %s', (from, url, match) => {
    expect(resolver.resolve(from).alternates).toContainEqual(
      expect.objectContaining({ url, match }),
    );
  });

  it('list each relative once, after its origin', () => {
    const ids = resolver.resolve('/pt/').alternates.map(({ id }) => id);
    expect(ids).toEqual(['en', 'es', 'gl', 'ca', 'de']);
  });

  it('may be longer than the call stack is deep', () => {
    const links = Array.from({ length: 20_000 }, (_, n) =>
      sitefile('en', `/${n}/`, {
        id: `${n}`,
        ...of(n ? `${n - 1}` : '', '* > *'),
      }),
    );
    const long = soundResolver(links.reverse());
    expect(
      long.alternateIn(long.site('0')!, long.locate('/19999/a')!).url,
    ).toBe('/0/a');
  });
});

describe('a root that is one file', () => {
  const resolver = pairResolver({ url: `${JA}All.HTML`, rules: ['* > *'] });

  it.each<[from: string, to: string, match: Match]>([
    ['#a', 'All.HTML#a', 'page'],
    ['guide/', 'All.HTML', 'home'],
  ])('pairs %s with %s', (from, to, match) => {
    expect(resolver.resolve(EN + from).alternates).toMatchObject([
      { url: JA + to, match },
    ]);
  });
});

describe('odd input', () => {
  it.each(['__proto__', 'constructor', 'toString'])(
    'takes %s as any other name',
    name => {
      const resolver = pairResolver(
        { origin: name, rules: [`* > *?${name}=1`], pages: [name] },
        { id: name, url: `/${name}` },
      );
      expect(resolver.resolve(`/${name}/${name}`)).toMatchObject({
        site: name,
        alternates: [{ url: `${JA}${name}?${name}=1`, verified: true }],
      });
      expect(pairResolver({}).site(name)).toBeUndefined();
    },
  );

  it.each<[unknown]>([[undefined], [null], [7], [{}], [[EN]]])(
    'finds no site for %j',
    value => {
      const resolver = pairResolver({});
      expect(resolver.resolve(value as string).site).toBeNull();
      expect(resolver.explain(value as string).reason).toBe('not-a-url');
    },
  );

  it.each<[unknown]>([[undefined], ['text'], [{ id: 'en' }]])(
    'reports %j in place of the list',
    value => {
      expect(createResolver(value as unknown[]).problems).toMatchObject([
        { message: expect.stringContaining('must be a list') },
      ]);
    },
  );
});
