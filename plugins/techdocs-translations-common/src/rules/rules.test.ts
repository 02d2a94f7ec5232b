import { EN, JA, pairResolver } from '../__testUtils__/sitefiles';

type Case = [
  what: string,
  rules: string[],
  original: string,
  translated: string,
];

function counterpart(rules: string[], url: string): string | undefined {
  const [alternate] = pairResolver({ rules }).resolve(url).alternates;
  return alternate.match === 'page' ? alternate.url : undefined;
}

const BOTH_WAYS: Case[] = [
  ['a literal', ['setup > junbi'], 'setup', 'junbi'],
  ['a leading slash', ['/setup/ > /junbi/'], 'setup/', 'junbi/'],
  ['no spaces', ['a/*>b/*|dot2snake'], 'a/x.y', 'b/x_y'],
  ['a wildcard over folders', ['*/ > *.htm'], 'a/b/c/', 'a/b/c.htm'],
  ['the shortest capture first', ['*-* > *~*'], 'a-b-c', 'a~b-c'],
  ['a capture that starts like its literal', ['*-* > *~*'], '--b', '-~b'],
  ['regular expression syntax', ['(a+)$/*.x > b/*'], '(a+)$/$1.x', 'b/$1'],
  ['escaped rule syntax', ['%2A%7C%3C%3E%3F%23 > x'], '*%7C%3C%3E%3F%23', 'x'],
  ['the first rule', ['a > one', '* > *.html'], 'a', 'one'],
  ['a trailing slash put back', ['v1/* > v2/*'], 'v1/a/', 'v2/a/'],
  [
    'camel2snake',
    ['Api/* > Api/* | camel2snake'],
    'Api/getURL',
    'Api/get_u_r_l',
  ],
  ['snake2camel', ['* > * | snake2camel'], 'to_do_2', 'toDo_2'],
  ['dot2snake', ['*.md > *.md | dot2snake'], 'os.path.md', 'os_path.md'],
  ['snake2dot', ['* > * | snake2dot'], 'os_path', 'os.path'],
  ['replace', ['* > * | replace:/:--'], 'a/b/c', 'a--b--c'],
  ['replace with escapes', ['* > * | replace:%3A:$&'], 'a:b', 'a$&b'],
  ['filters in order', ['* > * | dot2snake | replace:_:-'], 'a.b', 'a-b'],
  [
    'filters for the way back',
    ['* < * | replace:-:_ | snake2camel'],
    'aB',
    'a-b',
  ],
  [
    'a query and fragment',
    ['* > *.html'],
    'a?q=%2f+1&q=2#b%20c',
    'a.html?q=%2f+1&q=2#b%20c',
  ],
  ['a literal fragment', ['a#one > b#ichi'], 'a#one', 'b#ichi'],
  ['a fragment that becomes a path', ['all#* > part/*/'], 'all#x', 'part/x/'],
  ['a filtered fragment', ['*#* > *#* | camel2snake'], 'aB#cD', 'a_b#c_d'],
  ['added parameters', ['* > *?hl=ja&v=2'], 'a?q=1', 'a?q=1&hl=ja&v=2'],
  ['exchanged parameters', ['*?l=en > *?hl=ja'], 'a?l=en#x', 'a?hl=ja#x'],
  ['parameters and a fragment', ['a#b > a?hl=ja#c'], 'a#b', 'a?hl=ja#c'],
  ['text beyond ASCII', ['setup > 設定'], 'setup', '%E8%A8%AD%E5%AE%9A'],
  [
    'a character of two code units',
    ['*-* > *_*'],
    '%F0%9F%98%80-a',
    '%F0%9F%98%80_a',
  ],
  [
    'escapes that are data',
    ['*/* > *-*'],
    'a%2Fb/%3F%23%2541',
    'a%2Fb-%3F%23%2541',
  ],
  ['a backslash', ['* > *'], '..%5Ca', '..%5Ca'],
  ['the home pages', ['a > b'], '?q=1#top', '?q=1#top'],
  ['a named home page', ['/ > top.html'], '#a', 'top.html#a'],
  ['the home pages beside a section of one', ['/#faq > faq/'], '', ''],
];

const ONE_WAY: Case[] = [
  ['a folder without its slash', ['*/ > *.html'], 'v1.2/a', 'v1.2/a.html'],
  ['a folder by its index', ['a/ > b/'], 'a/index.html', 'b/'],
  ['a slash set aside', ['* > *.html'], 'a/', 'a.html'],
  ['the home page by its index', [], 'index.html', ''],
  ['lower-case escapes', ['設定 > a'], '%e8%a8%ad%e5%ae%9a', 'a'],
  ['a decomposed address', ['r\u00e9sum\u00e9 > a'], 're\u0301sume\u0301', 'a'],
  ['a decomposed rule', ['e\u0301 > a'], '%C3%A9', 'a'],
  ['a malformed escape', ['* > *'], '%zz%E8%A8%41', '%25zz%25E8%25A8A'],
  ['an overlong escape of a dot', ['* > *'], '%C0%AE', '%25C0%25AE'],
  ['parameters in any order', ['*?a=1&b=2 > *'], 'x?b=2&c=3&a=1', 'x?c=3'],
  ['parameters in any spelling', ['*?p=a/b c > *'], 'x?%70=a%2Fb+c', 'x'],
  ['a parameter that is there already', ['* > *?hl=ja'], 'x?hl=fr', 'x?hl=ja'],
  ['a fragment that is replaced', ['a > b#c'], 'a#z', 'b#c'],
  [
    'the rule after one that leaves the root',
    ['* > * | snake2dot', '* > x*'],
    '__/a',
    'x__/a',
  ],
];

const UNPAIRED: [what: string, rules: string[], original: string][] = [
  ['an empty capture', ['a*b > c*'], 'ab'],
  ['overlapping ends', ['ab*ba > *'], 'aba'],
  ['another letter case', ['setup > a'], 'Setup'],
  ['a file as a folder', ['*/ > *'], 'a/logo.svg'],
  ['an escaped slash as a separator', ['*/* > *-*'], 'a%2Fb'],
  ['a missing fragment', ['a#* > b#*'], 'a'],
  ['a missing parameter', ['*?a=1&b=2 > *'], 'x?a=1'],
  ['another value of a parameter', ['*?a=1 > *'], 'x?a=12'],
  ['a literal .. segment', ['* > ../*'], 'a'],
  ['an escaped .. segment', ['* > %2E%2e/*'], 'a'],
  ['a captured . segment', ['x*y > a/*/b'], 'x.y'],
  ['a .. segment from the fragment', ['a#* > *'], 'a#../../b'],
  ['a result that starts with a slash', ['a* > *'], 'a//b'],
  ['a root when a rule gives the other a different page', ['intro/ > /'], ''],
  [
    'a result that grows without bound',
    [`* > *${' | replace:a:aaaaaaaa'.repeat(40)}`],
    'a',
  ],
];

describe('rules', () => {
  it.each(BOTH_WAYS)('pair both ways: %s', (_, rules, original, translated) => {
    expect(counterpart(rules, EN + original)).toBe(JA + translated);
    expect(counterpart(rules, JA + translated)).toBe(EN + original);
  });

  it.each(ONE_WAY)('accept %s', (_, rules, original, translated) => {
    expect(counterpart(rules, EN + original)).toBe(JA + translated);
  });

  it.each(UNPAIRED)('do not pair %s', (_, rules, original) => {
    expect(counterpart(rules, EN + original)).toBeUndefined();
  });
});
