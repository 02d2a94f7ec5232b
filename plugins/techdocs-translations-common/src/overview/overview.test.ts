import { buildFamily } from '../family/buildFamily';
import { readEntityDocs } from '../family/entityDocs';
import { distinctLanguages } from '../languages/distinct';
import { indexSites } from '../resolver/indexSites';
import { readSitefiles } from '../sitefiles/readSitefiles';
import { toCsv } from './csv';
import { groupDocs } from './groupDocs';
import { listOwnFamilies } from './listOwnFamilies';
import { percentOf } from './tally';

const docs = (name: string, annotations = {}, links = []) =>
  readEntityDocs({
    kind: 'Component',
    metadata: {
      name,
      links,
      annotations: { 'backstage.io/techdocs-ref': 'dir:.', ...annotations },
    },
  });
const translation = (name: string, origin: string, language: string) =>
  docs(name, {
    'techdocs-translations/origin': origin,
    'techdocs-translations/language': language,
  });

const index = indexSites(
  readSitefiles([
    { id: 'a', entity: 'a', language: 'en' },
    { id: 'a-ja', entity: 'a-ja', language: 'ja', origin: 'a' },
    { id: 'react', url: 'https://react.dev', language: 'en' },
    {
      id: 'react-ja',
      url: 'https://ja.react.dev',
      language: 'ja',
      origin: 'react',
    },
  ]).sites,
);
const entities = [
  docs('plain', {}, [{ url: 'https://react.dev/learn' }]),
  docs('folders', {}, [{ url: 'https://react.dev/learn' }]),
  docs('off', { 'techdocs-translations/disabled': 'true' }),
  translation('a-ko', 'a-ja', 'ko'),
  docs('a'),
  docs('a-ja'),
  translation('hen', 'egg', 'de'),
  translation('egg', 'hen', 'fr'),
];

describe('the overview', () => {
  const groups = groupDocs(index, entities);

  it('reads together what sitefiles and annotations join, and that first', () => {
    expect(groups.map(({ hosts }) => hosts.map(({ title }) => title))).toEqual([
      ['a-ko', 'a', 'a-ja'],
      ['hen', 'egg'],
      ['plain'],
      ['folders'],
    ]);
  });

  it('has one row for each family, also where only a build tells of it', () => {
    const builds = new Map([
      ['component:default/folders', { pages: ['', 'x/', 'es/', 'es/x/'] }],
    ]);
    const rows = groups.flatMap(group =>
      listOwnFamilies(
        buildFamily({
          sites: group.sites,
          entities: new Map(group.entities.map(each => [each.ref, each])),
          builds,
          defaultLanguage: 'en',
        }),
      ),
    );
    expect(rows.map(row => row.map(({ language }) => language).join())).toEqual(
      ['en,ja,ko', 'fr,de', 'en,es'],
    );
  });

  it('has one column for tags that mean the same', () => {
    expect([
      ...distinctLanguages([
        'zh-Hans',
        'zh-TW',
        'zh-CN',
        'zh-Hant',
        'pt-PT',
        'pt-BR',
      ]).values(),
    ]).toEqual(['pt-BR', 'pt-PT', 'zh-CN', 'zh-TW']);
  });

  it('says 100% only of a whole translation', () => {
    expect(
      percentOf({ current: 998, unknown: 1, outdated: 0, missing: 1 }),
    ).toBe(99);
  });

  it('counts a page that is behind as translated', () => {
    expect(
      percentOf({ current: 0, unknown: 0, outdated: 32, missing: 8 }),
    ).toBe(80);
  });
});

describe('a CSV cell', () => {
  const cell = (text: string) => toCsv([[text]]).slice(2, -3);

  it.each([
    '=1+1',
    ' +1',
    '-a',
    '@SUM(A1)',
    '\tx',
    '＝1',
    '1.10',
    '007',
    '3/4',
    '1e5',
    '50%',
    'TRUE',
    'March 2026',
    '3 May',
  ])('is kept from being computed: %j', text =>
    expect(cell(text)).toBe(`'${text}`),
  );

  it.each(['Guide', '1. Set up', 'Marketing', 'May', 'a, b\nc', '設定', ''])(
    'is left as it is: %j',
    text => expect(cell(text)).toBe(text),
  );

  it('is quoted, unless it is a count', () => {
    expect(
      toCsv([
        ['a "b"', 3],
        ['c', 0],
      ]),
    ).toBe('\ufeff"a ""b""",3\r\n"c",0\r\n');
  });
});
