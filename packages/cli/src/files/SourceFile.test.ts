import { EN, JA, matching, project, summarize } from '../__testUtils__/cli';

const CLEAN = [{ ...EN, title: 'Café 支払い' }, JA];
const JSON_TEXT = JSON.stringify(CLEAN, null, 2);
const YAML_ITEMS = [
  `id: pay\nurl: ${EN.url}\nlanguage: en\ntitle: Café 支払い\n`,
  `id: pay-ja\nurl: ${JA.url}\nlanguage: ja\norigin: pay\nrules: ['*/ > *.html']\n`,
];
const YAML_TEXT = YAML_ITEMS.map(
  item => `- ${item.replace(/\n(?=.)/g, '\n  ')}`,
).join('');

const SAVED_AS: [string, (text: string) => string | Buffer][] = [
  ['a byte-order mark', text => `\uFEFF${text}`],
  ['UTF-16', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 without a mark', text => Buffer.from(text, 'utf16le')],
  [
    'big-endian UTF-16',
    text => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  ],
  ['CRLF', text => text.replace(/\n/g, '\r\n')],
  ['CR', text => text.replace(/\n/g, '\r')],
];

const bomb = Array.from(
  { length: 12 },
  (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`,
);

describe('files as people save them', () => {
  it.each<[string, string, unknown]>([
    ...SAVED_AS.map(([how, save]): [string, string, unknown] => [
      'a.json',
      how,
      save(JSON_TEXT),
    ]),
    ...SAVED_AS.map(([how, save]): [string, string, unknown] => [
      'a.yaml',
      how,
      save(YAML_TEXT),
    ]),
    [
      'a.json',
      'comments and trailing commas',
      `// Pay\n${JSON_TEXT.replace(/\n *[}\]]/g, ', /* more */$&')}`,
    ],
    ['a.yaml', 'several documents', `---\n${YAML_ITEMS.join('---\n')}---\n`],
    ['a.txt', 'JSON inside', JSON_TEXT],
    [
      'a.json',
      'spaces, nulls and one rule as text',
      [
        { ...CLEAN[0], id: ' pay ', origin: null },
        { ...JA, url: `${JA.url} `, rules: ' */ > *.html', pages: null },
      ],
    ],
  ])('reads %s with %s', async (name, _, content) => {
    const { stdout, stderr } = await project({ [name]: content }).run(
      'bundle',
      name,
    );
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual(CLEAN);
  });

  it.each<[string, RegExp, string | Buffer]>([
    [
      'a.json',
      /:6 .*legacy code page/,
      Buffer.from(JSON_TEXT.replace(' 支払い', ''), 'latin1'),
    ],
    ['a.json', /:1 .*UTF-32/, Buffer.from('fffe00005b000000', 'hex')],
    [
      'a.json',
      /:1 .*cut short/,
      Buffer.from(JSON_TEXT, 'utf16le').subarray(0, 21),
    ],
    ['a.json', /:1 .*empty/, ''],
    ['a.json', /:4 .*comma is missing/, JSON_TEXT.replace('"pay",', '"pay"')],
    [
      'a.json',
      /:3 .*straight double quotes/,
      JSON_TEXT.replace('"id"', '“id”'),
    ],
    ['a.json', /:3 .*U\+00A0/, JSON_TEXT.replace('"id": ', '"id":\u00a0')],
    ['a.json', /:1 .*code fence/, `\`\`\`json\n${JSON_TEXT}\n\`\`\``],
    [
      'a.json',
      /:1 .*"id" is repeated/,
      JSON.stringify(EN).replace('{', '{"id":"a",'),
    ],
    ['a.json', /:1 .*nested too deeply/, '['.repeat(100_000)],
    ['a.yaml', /:2 .*indented with a tab/, YAML_TEXT.replace('  url', '\turl')],
    ['a.yaml', /:1 .*U\+00A0/, YAML_TEXT.replace('id: ', 'id:\u00a0')],
    ['a.yaml', /:3 .*in quotes, as in "\* > \*"/, 'id: a\nrules:\n  - * > *\n'],
    [
      'a.yaml',
      /:2 .*in quotes, as in "\* > \*"/,
      'id: a\nrules: [*/ > *.html]\n',
    ],
    [
      'a.yaml',
      /:2 .*in quotes, as in "\* > \*"/,
      'id: a\nrules: *.html>*.htm\n',
    ],
    [
      'a.yaml',
      /aliases expand past the limit of 100/,
      ['a0: &a0 [x]', ...bomb].join('\n'),
    ],
    ['a.yaml', /aliases expand past the limit of 100/, '&a [*a]'],
    ['a.json', /limit of 32 MB/, Buffer.alloc(32 * 2 ** 20 + 1, ' ')],
  ])('names the cause in %s: %s', async (name, cause, content) => {
    const problems = await project({ [name]: content }).problems(name);
    expect([...new Set(summarize(problems))]).toEqual(matching(cause));
  });

  it('names keys in the wrong case', async () => {
    const problems = await project({
      'a.json': { ID: 'a', URL: EN.url, Language: 'en' },
    }).problems('.');
    expect(
      summarize(problems.filter(({ severity }) => severity === 'error')),
    ).toEqual(
      matching(
        /:2 .*rename "ID" to "id"/,
        /:3 .*rename "URL"/,
        /:4 .*rename "Language"/,
      ),
    );
  });

  it('refuses includes that multiply without end', async () => {
    const levels = Array.from({ length: 8 }, (_, i) => [
      `${i}.json`,
      Array(10).fill({ $include: `${i + 1}.json` }),
    ]);
    const problems = await project({
      ...Object.fromEntries(levels),
      '8.json': [],
    }).problems('0.json');
    expect(summarize(problems)).toContainEqual(
      expect.stringContaining('limit of 100,000 includes'),
    );
  });
});
