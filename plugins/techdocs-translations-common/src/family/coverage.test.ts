import { EN, JA, pairResolver } from '../__testUtils__/sitefiles';
import { RecordedLanguage } from '../builds/build';
import { Resolver } from '../resolver/Resolver';
import { measureCoverage } from './coverage';

type Fields = Record<string, unknown>;

function measure(
  pages: string[] | undefined,
  translation: Fields,
  recorded?: RecordedLanguage,
) {
  const resolver = pairResolver(
    { rules: ['* > *'], ...translation },
    { pages },
  );
  const sites = [
    resolver.sites[0],
    { ...resolver.sites[1], statuses: recorded },
  ] as const;
  return measureCoverage(new Resolver(sites), ...sites);
}

describe('measureCoverage', () => {
  it('sorts pages by their recorded status', () => {
    const listed = ['current', 'unknown', 'outdated', 'copy'];
    expect(
      measure(
        [...listed, 'absent'],
        { pages: [...listed, 'extra'] },
        {
          language: 'ja',
          positions: new Map(listed.map((page, i) => [page, i])),
          letters: 'tuoc',
        },
      ),
    ).toEqual({
      translated: 2,
      outdated: [
        {
          path: 'outdated',
          originalUrl: `${EN}outdated`,
          translationUrl: `${JA}outdated`,
        },
      ],
      missing: [
        { path: 'copy', originalUrl: `${EN}copy` },
        { path: 'absent', originalUrl: `${EN}absent` },
      ],
      ofUnknownAge: 1,
      knowsCopies: true,
    });
  });

  it.each<
    [
      what: string,
      pages: string[],
      translation: Fields,
      translated: number,
      missing: string[],
    ]
  >([
    [
      'a page with only a parent',
      ['a/', 'a/b/'],
      { pages: ['a/'] },
      1,
      ['a/b/'],
    ],
    ['a translated slug', ['a/'], { rules: ['a/ > b/'], pages: ['b/'] }, 1, []],
    [
      'a page listed twice',
      ['a', '/a/', 'a/index.html'],
      { pages: ['a'] },
      1,
      [],
    ],
    [
      'pages that need encoding',
      ['c#/', '設'],
      { pages: ['c%23/'] },
      1,
      ['%E8%A8%AD'],
    ],
    [
      'a translation inside its original',
      ['', 'a/', 'ja/'],
      { url: `${EN}ja/`, pages: [''] },
      1,
      ['a/'],
    ],
    [
      'a shared home page',
      ['', 'a'],
      { url: EN, rules: ['* > *.ja'], pages: ['', 'a.ja'] },
      1,
      [''],
    ],
  ])('counts %s', (_, pages, translation, translated, missing) => {
    expect(measure(pages, translation)).toMatchObject({
      translated,
      missing: missing.map(path => ({ path })),
      ofUnknownAge: translated,
      knowsCopies: false,
    });
  });

  it('needs both page lists', () => {
    expect(measure(undefined, { pages: [''] })).toBeUndefined();
    expect(measure([''], {})).toBeUndefined();
  });
});
