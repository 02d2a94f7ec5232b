import { EN, JA, project } from '../__testUtils__/cli';

interface Pages {
  en?: string[];
  ja?: string[];
}

async function lintRules(rules: string[], { en, ja }: Pages) {
  const sitefiles = [
    { ...EN, pages: en },
    { ...JA, rules, pages: ja },
  ];
  const problems = await project({ 'a.json': sitefiles }).problems('a.json');
  return problems.map(
    ({ severity, rule, message }) => `${severity} ${rule}: ${message}`,
  );
}

describe('the warnings of check', () => {
  it.each<[string[], Pages, RegExp]>([
    [[], {}, /has no rules/],
    [['* -> *'], {}, /^error 1: .*has a - or = in its arrow/],
    [['a/* => b/*'], {}, /^error 1: .*has a - or = in its arrow/],
    [['a/* <- b/*'], {}, /^error 1: .*has a - or = in its arrow/],
    [['a/*->b/*'], {}, /^warning 1: .*beside the arrow/],
    [
      ['* > *', 'about > gaiyou'],
      {},
      /^warning 2: .*hidden by rule 1.*both directions/,
    ],
    [
      ['docs/* > d/*', 'docs/api/* > api/*'],
      {},
      /^warning 2: .*hidden by rule 1.*of the original/,
    ],
    [
      ['* > *.html', 'faq#a > faq.html#b'],
      {},
      /^warning 2: .*hidden by rule 1/,
    ],
    [['* > *', '*>*'], { ja: ['a'] }, /^warning 2: .*hidden by rule 1/],
    [
      ['a/* > x/*', 'b/* > x/*'],
      {},
      /^warning 2: .*"b\/page" leads to "x\/page", which rule 1 takes to "a\/page"/,
    ],
    [
      ['*/* > *-*'],
      {},
      /^warning 1: .*"my-page\/my-page" leads to .* takes to "my\/page-my-page"/,
    ],
    [
      ['* > * | camel2snake | dot2snake'],
      {},
      /^warning 1: .*"myPage" leads to "my_page".* takes to "my.page"/,
    ],
    [
      ['* > * | dot2snake'],
      { en: ['a.b', 'c_d'] },
      /^warning 1: .*"c_d" leads to "c_d", which leads to no page/,
    ],
  ])('warns of %j with the pages %j', async (rules, pages, warning) => {
    expect(await lintRules(rules, pages)).toEqual([
      expect.stringMatching(warning),
    ]);
  });

  it.each<[string, string[], Pages]>([
    [
      'exceptions before a catch-all',
      ['about > 概要', 'old/* > old/*.html', '* > *'],
      {},
    ],
    ['a rule that settles the way back', ['new/* < x/*', 'old/* > x/*'], {}],
    ['a rule for the way back only', ['* > *.html', '* < *.htm'], {}],
    ['a fallback', ['* > v2/*', '* > *'], { ja: ['v2/a', 'b'] }],
    [
      'a fallback to a shared page',
      ['* > *', 'a/b > a/'],
      { en: ['a/', 'a/b'], ja: ['a/'] },
    ],
    ['files after folders', ['*/ > *.html', '* > *'], {}],
    [
      'a home page after a catch-all',
      ['*.html > *.ja.html', '/ > home.ja.htm'],
      {},
    ],
    ['fragments before pages', ['*#* > *.html#*', '* > *.html'], {}],
    ['a language in the query', ['/ > /?hl=ja', '* > *?hl=ja'], {}],
    ['one filter', ['a/* > a_* | camel2snake', '* > b/* | replace:-:_'], {}],
    ['home pages only', ['/ > /'], {}],
    [
      'untranslated pages',
      ['* > *'],
      { en: ['', 'a/', 'b/'], ja: ['', 'a/', 'own/'] },
    ],
  ])('accepts %s', async (_, rules, pages) => {
    expect(await lintRules(rules, pages)).toEqual([]);
  });

  it('warns of rules without an origin', async () => {
    expect(
      await project({ 'a.json': { ...EN, rules: ['* > *'] } }).problems(
        'a.json',
      ),
    ).toMatchObject([
      {
        severity: 'warning',
        line: 5,
        message: expect.stringContaining('no "origin"'),
      },
    ]);
  });
});
