import { ORIGINAL, sitefile, TRANSLATION } from '../__testUtils__/sitefiles';
import { formatProblem } from '../problems';
import { readSitefiles } from './readSitefiles';

function read(...sitefiles: unknown[]) {
  const { sites, problems } = readSitefiles(sitefiles);
  return {
    sites,
    problems,
    ids: sites.map(site => site.id),
    lines: problems.map(problem => formatProblem(problem, 'a.json')),
  };
}

const readTranslation = (fields: object) =>
  read(ORIGINAL, { ...TRANSLATION, ...fields });

describe('a sitefile', () => {
  it.each<[fields: object, site: object]>([
    [{}, { title: 'ja', rules: [], pages: undefined }],
    [
      { language: 'PT_br', title: ' Docs ' },
      { language: 'pt-BR', title: 'Docs' },
    ],
    [
      { origin: '', version: null, $schema: 'x' },
      { origin: undefined, version: undefined },
    ],
    [
      { url: 'HTTP://H.example:80/é' },
      {
        root: { url: 'http://h.example/%C3%A9', host: 'h.example', path: 'é' },
      },
    ],
    [
      { url: null, entity: 'Pay' },
      { root: { url: '/docs/default/component/pay/' } },
    ],
    [
      { url: null, entity: 'api:team/pay', path: './more/ja/' },
      { root: { url: '/docs/team/api/pay/more/ja/' } },
    ],
  ])('is read from %j', (fields, site) => {
    const { sites, problems } = readTranslation(fields);
    expect(problems).toEqual([]);
    expect(sites[1]).toMatchObject(site);
  });

  it.each<[says: string, fields: object]>([
    ['"id" is missing. Add it', { id: ' ' }],
    ['"id" must be text, not the number 7', { id: 7 }],
    ['"url" is missing', { url: undefined }],
    ['"title" must be text, not a map', { title: {} }],
    ['"origin" must be text, not a list', { origin: ['en'] }],
    ['"rules" must be a list', { rules: { a: 'b' } }],
    ['"pages" must be a list, not true', { pages: true }],
    ['Page 2 must be text, not null', { pages: ['', null] }],
    ['is not an address. Start it with https://', { url: 'ftp://h.example' }],
    ['is not an address', { url: '//h.example' }],
    ['has a query or fragment', { url: '/a?hl=ja' }],
    ['both a "url" and an "entity"', { entity: 'pay' }],
    ['"path" goes with "entity"', { path: 'ja' }],
    ['is not an entity reference', { url: null, entity: 'a/b/c' }],
    ['has a . or .. segment', { url: null, entity: 'pay', path: 'a/%2e%2e' }],
    [
      '"japanese" is not a language tag. Use a BCP 47 tag',
      { language: 'japanese' },
    ],
    ['No sitefile has the id "constructor"', { origin: 'constructor' }],
    ['circle: "ja" > "ja"', { origin: 'ja' }],
    ['An earlier sitefile has the id "en"', { id: 'en' }],
    ['limit of 8,192', { url: '/'.padEnd(8_193, 'a') }],
    ['limit of 10,000', { rules: Array(10_001).fill('* > *') }],
    ['limit of 200,000', { pages: Array(200_001).fill('a') }],
  ])('is left out with: %s', (says, fields) => {
    const { sites, lines, problems } = readTranslation(fields);
    expect(sites).toMatchObject([{ language: 'en' }]);
    expect(lines).toEqual([expect.stringContaining(says)]);
    expect(problems).toMatchObject([{ severity: 'error', index: 1 }]);
  });

  it.each<[says: string, severity: string, fields: object]>([
    [
      'so the link is dropped',
      'error',
      { contribute: 'mailto:docs@example.com' },
    ],
    ['so the link is dropped', 'error', { contribute: '/help' }],
    ['so the link is dropped', 'error', { contribute: 1 }],
    ['Put the version in quotes', 'warning', { version: 3.1 }],
    ['Did you mean "rules"?', 'warning', { rule: [] }],
    ['Did you mean "origin"?', 'warning', { Orgin: 'en' }],
    [
      '"__proto__" is unknown',
      'warning',
      JSON.parse('{"__proto__":{"contribute":"https://h.example"}}'),
    ],
  ])('stays with: %s', (says, severity, fields) => {
    const { sites, lines, problems } = readTranslation(fields);
    expect(sites[1]).toMatchObject({ id: 'ja', contribute: undefined });
    expect(lines).toEqual([expect.stringContaining(says)]);
    expect(problems).toMatchObject([{ severity }]);
  });

  it('has all its mistakes reported at once', () => {
    const { problems } = read({
      id: 'a',
      URL: '/a',
      language: '?',
      rules: ['x'],
    });
    expect(problems.map(problem => problem.path)).toEqual([
      ['URL'],
      ['language'],
      ['rules', 0],
      ['URL'],
    ]);
  });

  it('may reach every limit', () => {
    const longest = '*/'.repeat(16).padEnd(2_048, 'a');
    const rules = Array(10_000).fill(`${longest} > ${longest}`);
    expect(
      readTranslation({ rules, pages: Array(200_000).fill('a') }).problems,
    ).toEqual([]);
  });
});

describe('a rule', () => {
  it.each<[says: string, rule: unknown]>([
    ['must be text, not a map', { a: 'b' }],
    ['has no arrow', 'a = b'],
    ['has no arrow', 'a | replace:<:>'],
    ['has more than one arrow', 'a <> b'],
    ['One side of the arrow is empty', 'a > '],
    ['2 on the left and 1 on the right', '*#* > *'],
    ['contains **', '** > **'],
    ['is a whole address', '* > https://h.example/*'],
    ['a wildcard in its parameters', '* > a?p=*'],
    ['Did you mean "camel2snake"?', '* > * | camelToSnake'],
    ['There is no filter "constructor"', '* > * | constructor'],
    ['There is no filter ""', '* > * |'],
    ['needs exactly two values', '* > * | replace:a:'],
    ['needs exactly two values', '* > * | replace:a:b:c'],
    ['limit of 16 wildcards', `${'*/'.repeat(17)} > ${'*/'.repeat(17)}`],
    ['A pattern is longer than the limit of 2,048', `a > ${'b'.repeat(2_049)}`],
    [
      'A filter is longer than the limit of 2,048',
      `* > * | replace:a:${'b'.repeat(100_000)}`,
    ],
  ])('is skipped with: %s', (says, rule) => {
    const { sites, lines } = readTranslation({
      rules: ['a > b', rule, 'c > d'],
    });
    expect(sites[1].rules.map(kept => kept?.text)).toEqual([
      'a > b',
      undefined,
      'c > d',
    ]);
    expect(lines).toEqual([expect.stringContaining(says)]);
    expect(lines[0]).toMatch(/^a\.json, sitefile "ja", rule 2: .{1,250}$/);
  });
});

describe('a list of sitefiles', () => {
  it('loses a circle and what descends from it', () => {
    const { ids, lines } = read(
      sitefile('fr', '/fr', { origin: 'de' }),
      sitefile('de', '/de', { origin: 'it' }),
      sitefile('it', '/it', { origin: 'de' }),
      ORIGINAL,
    );
    expect(ids).toEqual(['en']);
    expect(lines).toEqual([
      expect.stringContaining('The origin "de" was left out'),
      expect.stringContaining('"de" > "it" > "de"'),
      expect.stringContaining('"de" > "it" > "de"'),
    ]);
  });

  it('points from a translation to its broken original', () => {
    const { ids, lines } = read(
      TRANSLATION,
      { ...ORIGINAL, url: 'nowhere' },
      null,
    );
    expect(ids).toEqual([]);
    expect(lines).toEqual([
      expect.stringContaining('Mend that sitefile first.'),
      expect.stringContaining('"nowhere" is not an address.'),
      expect.stringContaining('A sitefile must be a map, not null.'),
    ]);
  });

  it('is cut at its limit', () => {
    const { ids, lines } = read(
      ...Array.from({ length: 50_001 }, (_, n) => ({
        ...ORIGINAL,
        id: `${n}`,
      })),
    );
    expect(ids).toHaveLength(50_000);
    expect(lines).toEqual([expect.stringContaining('limit of 50,000')]);
  });
});

it('takes one rule written as a string for a list of one', () => {
  const { sites, problems } = readSitefiles([
    { id: 'a', url: 'https://h.example', language: 'en', rules: 'x > y' },
  ]);
  expect(problems).toEqual([]);
  expect(sites[0].rules.map(rule => rule?.text)).toEqual(['x > y']);
});
