import released from '../__testUtils__/releasedMetadata.json';
import { readBuild } from '../builds/build';
import { readDetails } from '../builds/details';
import { listAlternates } from './alternates';
import { buildFamily } from './buildFamily';
import { compareBuilds } from './compareBuilds';
import { measureCoverage } from './coverage';
import { readEntityDocs } from './entityDocs';

const at = (name: string, path: string) =>
  `/docs/default/component/${name}/${path}`;
const filesOf = (pages: string[]) => [
  ...pages.map(page => `${page}index.html`),
  'techdocs_translations.json',
];

function familyOf(metadata: Record<string, object>, comparisons?) {
  const entities = Object.keys(metadata).map(name => {
    const said =
      name === 'shop'
        ? {}
        : {
            'techdocs-translations/origin': 'shop',
            'techdocs-translations/language': name,
          };
    return readEntityDocs({
      kind: 'Component',
      metadata: {
        name,
        annotations: { 'backstage.io/techdocs-ref': 'dir:.', ...said },
      },
    });
  });
  return buildFamily({
    sites: [],
    entities: new Map(entities.map(docs => [docs.ref, docs])),
    builds: new Map(
      entities.map(docs => [docs.ref, readBuild(metadata[docs.title])]),
    ),
    comparisons,
    defaultLanguage: 'en',
  });
}

const alternatesAt = (family, url: string) =>
  listAlternates(family, family.resolver.locate(url));

it('reads the metadata that the first release wrote', () => {
  const family = familyOf({ shop: released });
  expect(
    alternatesAt(family, at('shop', 'restore/')).map(({ language, status }) => [
      language,
      status,
    ]),
  ).toEqual([
    ['en', undefined],
    ['ar', 'copy'],
    ['de', undefined],
    ['fr', 'outdated'],
  ]);
});

it('gives one site’s alternate as the whole list has it', () => {
  const family = familyOf({ shop: released });
  const here = family.resolver.locate(at('shop', 'fr/restore/'));
  const all = listAlternates(family, here);
  expect(all).toHaveLength(4);
  expect(all.map(({ site }) => listAlternates(family, here, site))).toEqual(
    all.map(alternate => [alternate]),
  );
});

describe('a page with a name of its own', () => {
  function build(
    pages: string[],
    own: string[],
    status: string,
    paths: object,
  ) {
    const languages = [
      { language: 'en', folder: '' },
      { language: 'fr', folder: 'fr', status, paths },
    ];
    return familyOf({
      shop: {
        files: filesOf([...pages, ...own.map(page => `fr/${page}`)]),
        translations: { version: 1, pages, languages },
      },
    });
  }

  it('pairs in both directions, and counts', () => {
    const family = build(
      ['', 'a/', 'setup/'],
      ['', 'a/', 'mise en *œuvre/'],
      'tto',
      { 'setup/': 'mise en *œuvre/' },
    );
    const french = at('shop', 'fr/mise%20en%20*%C5%93uvre/');
    expect(alternatesAt(family, at('shop', 'setup/'))[1]).toMatchObject({
      url: french,
      status: 'outdated',
    });
    expect(alternatesAt(family, french)[0]).toMatchObject({
      url: at('shop', 'setup/'),
      match: 'page',
    });
    expect(
      measureCoverage(family.resolver, ...family.resolver.sites),
    ).toMatchObject({
      translated: 2,
      outdated: [{ path: 'setup/' }],
      missing: [],
    });
  });

  it('leaves a fallback under the original’s name a copy', () => {
    const family = build(['a/'], ['a/', 'b/'], 't', { 'a/': 'b/' });
    expect(alternatesAt(family, at('shop', 'fr/a/'))[1].status).toBe('copy');
    expect(alternatesAt(family, at('shop', 'a/'))[1].url).toBe(
      at('shop', 'fr/b/'),
    );
  });

  it('is not passed off as the original that has its path', () => {
    const family = build(
      ['', 'chat/', 'cat/', 'x/'],
      ['', 'chat/', 'x/'],
      'tmtt',
      { 'cat/': 'chat/' },
    );
    const statusAt = (path: string) =>
      alternatesAt(family, at('shop', path))[1].status;
    expect(['', 'chat/', 'cat/', 'x/'].map(statusAt)).toEqual([
      'current',
      'missing',
      'current',
      'current',
    ]);
  });
});

describe('a translation that is another entity', () => {
  const original = {
    source: 'keys.md',
    fingerprint: 'v1-0',
    sections: [
      ['keys', 'aaaa'],
      ['where', 'bbbb'],
    ],
  };
  const own = (count: number) =>
    Array.from({ length: count }, (_, i) => [`_${i}`, 'zzzz']);

  function compare(page: object, path = 'keys/') {
    const metadata = {
      shop: { files: filesOf(['keys/']) },
      fr: { files: filesOf([path]) },
    };
    const { resolver } = familyOf(metadata, new Map());
    const [origin, site] = resolver.sites;
    expect(site.isChecking).toBe(true);
    const details = [
      { 'keys/': original },
      { [path]: { sections: own(2), ...page } },
    ].map(pages => readDetails({ version: 1, pages }));
    const comparison = compareBuilds(resolver, origin, site, details);
    const family = familyOf(
      metadata,
      new Map([[site.comparisonKey, comparison]]),
    );
    return {
      ...alternatesAt(family, at('shop', 'keys/'))[1],
      changes: [...comparison.changes.values()][0],
    };
  }

  it.each([
    [{ stamp: 'v2-aaaabbbb' }, 'current', []],
    [
      { stamp: 'v2-aaaacccc' },
      'outdated',
      [{ kind: 'changed', original: 'where' }],
    ],
    [
      { stamp: 'v2-aaaabbbbcccc', sections: own(3) },
      'outdated',
      [{ kind: 'removed' }],
    ],
    [{ stamp: 'v2-aaaabbbbcccc' }, 'current', []],
    [{ stamp: 'v1-0' }, 'current', []],
    [{ stamp: 'v1-1' }, 'outdated', []],
    [{ stamp: 'v3-x' }, 'unknown', []],
    [{}, 'unknown', []],
    [{ sections: original.sections }, 'copy', []],
  ])('with %j is %s', (page, status, changes) => {
    expect(compare(page)).toMatchObject({ status, changes });
  });

  it('may name its original', () => {
    expect(
      compare({ stamp: 'v2-aaaabbbb', originalPage: 'keys.md' }, 'cles/'),
    ).toMatchObject({ url: at('fr', 'cles/'), status: 'current' });
  });

  it('waits for nothing where the original has no details', () => {
    const { resolver } = familyOf(
      { shop: { files: ['index.html'] }, fr: { files: filesOf(['']) } },
      new Map(),
    );
    expect(resolver.sites[1].isChecking).toBe(false);
  });
});
