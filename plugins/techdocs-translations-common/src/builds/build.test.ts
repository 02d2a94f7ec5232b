import { pagesIn, readBuild, recordedStatus } from './build';

describe('readBuild', () => {
  it.each<[files: unknown, pages: string[] | undefined]>([
    [
      ['index.html', 'a/index.html', 'a/b.html', 'myindex.html'],
      ['', 'a/', 'a/b.html', 'myindex.html'],
    ],
    [['ja\\a\\index.html', 'assets\\x.html'], ['ja/a/']],
    [['404.html', 'ja/404.html', 'assets/a.html', 'a.css', 7], []],
    [['e\u0301 #?%/index.html'], ['%C3%A9%20%23%3F%25/']],
    [['assets/logos/index.html'], ['assets/logos/']],
    [[], undefined],
    ['index.html', undefined],
  ])('finds the pages of %j', (files, pages) => {
    expect(readBuild({ files }).pages).toEqual(pages);
  });

  it.each<[metadata: unknown, docs: object]>([
    [
      { site_name: 'Pay', build_timestamp: 1e12 },
      { siteName: 'Pay', builtAt: 1e12 },
    ],
    [{ build_timestamp: '1000' }, { builtAt: 1000 }],
    [{ site_name: 1, build_timestamp: 1e20 }, {}],
    [{ build_timestamp: { valueOf: 1, toString: 1 } }, {}],
    [null, {}],
  ])('reads %j', (metadata, docs) => {
    expect(readBuild(metadata)).toEqual(docs);
  });
});

describe('the record of the MkDocs plugin', () => {
  const original = {
    language: 'en',
    folder: '',
    mirror: 'en',
    name: 'English',
    siteName: 'Pay',
  };
  const translations = {
    version: 1,
    pages: ['', '100%/', 'a/', 'b.html', 'e\u0301/'],
    languages: [
      original,
      { language: 'zh_CN', folder: 'zh_CN', status: 'toucm', only: ['x/'] },
      { language: 'fr', fixedLink: 'https://h.example/fr/' },
    ],
  };
  const read = (changes: object = {}) =>
    readBuild({ translations: { ...translations, ...changes } }).languages;

  it('gives the languages', () => {
    expect(read()).toMatchObject([
      original,
      { language: 'zh-CN', folder: 'zh_CN', letters: 'toucm' },
      { language: 'fr', fixedLink: 'https://h.example/fr/' },
    ]);
  });

  it.each<[path: string, status: string | undefined]>([
    ['index.html', 'current'],
    ['100%/', 'outdated'],
    ['a', 'unknown'],
    ['b.html', 'copy'],
    ['\u00e9/', 'missing'],
    ['x/', undefined],
  ])('says that %s is %s', (path, status) => {
    expect(recordedStatus(read()![1], path)).toBe(status);
  });

  it.each<[changes: object]>([
    [{ version: 2 }],
    [{ pages: null }],
    [{ languages: [] }],
    [{ languages: [{ language: '?', folder: '' }, original] }],
  ])('is ignored with %j', changes => {
    expect(read(changes)).toBeUndefined();
  });

  it('loses only what is wrong with a translation', () => {
    const unsafe = {
      language: 'ja',
      folder: '../x',
      fixedLink: 'data:text/html,',
    };
    expect(
      read({ languages: [original, null, { language: '?' }, unsafe] }),
    ).toEqual([
      expect.objectContaining(original),
      { language: 'ja', isGuess: false, positions: expect.any(Map) },
    ]);
  });
});

describe('pagesIn', () => {
  it('gives one list for a whole folder', () => {
    const pages = ['', 'a%20b/', 'a%20b/c/', 'a%20bc/'];
    expect(pagesIn(pages, 'a b')).toEqual(['', 'c/']);
    expect(pagesIn(pages, 'a b')).toBe(pagesIn(pages, 'a b'));
  });
});
