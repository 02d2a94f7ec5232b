import { at, docs, ref } from '../__testUtils__/entities';
import { readBuild } from '../builds/build';
import { indexSites } from '../resolver/indexSites';
import { readSitefiles } from '../sitefiles/readSitefiles';
import { listAlternates, suggestAlternate } from './alternates';
import { buildFamily } from './buildFamily';
import { gatherFamily } from './gatherFamily';

function alternatesAt(
  url: string,
  { entities, pages = {}, sitefiles = [], withheld = [] },
) {
  const builds = Object.entries(pages).map(([name, list]) => [
    ref(name),
    readBuild({ files: list.map(page => `${page}index.html`) }),
  ]);
  const family = buildFamily({
    sites: readSitefiles(sitefiles).sites,
    entities: new Map(entities.map(entry => [entry.ref, entry])),
    builds: new Map(builds),
    withheld: new Set(withheld.map(ref)),
    defaultLanguage: 'en',
  });
  return listAlternates(family, family.resolver.locate(url));
}

const shop = docs('shop');
const shopJa = docs('shop-ja', { origin: 'shop', language: 'ja' });
const shopDe = docs('shop-de', { origin: 'shop', language: 'de' });

describe('a page’s alternates', () => {
  it('come from entities and their builds, the original first', () => {
    const alternates = alternatesAt(at('shop-ja', 'cart/tax/'), {
      entities: [shopJa, shopDe, shop],
      pages: { shop: ['', 'cart/'], 'shop-ja': ['cart/tax/'] },
    });
    expect(alternates).toMatchObject([
      {
        language: 'en',
        url: at('shop', 'cart/'),
        status: 'missing',
        isOriginal: true,
      },
      { language: 'de', verified: false, site: { isChecking: true } },
      { language: 'ja', verified: true, isInView: true },
    ]);
    expect(suggestAlternate(alternates, ['en', 'de'])?.language).toBe('de');
    expect(suggestAlternate(alternates, ['ja', 'de'])).toBeUndefined();
  });

  it('leave out a declared language that has no pages', () => {
    expect(
      alternatesAt(at('shop'), {
        entities: [docs('shop', { languages: 'en, ja, de' })],
        pages: { shop: ['', 'ja/'] },
      }),
    ).toMatchObject([{ language: 'en' }, { language: 'ja' }]);
  });

  it('leave out a sitefile’s entity that is withheld', () => {
    const sitefiles = [
      { id: 'en', entity: 'shop', language: 'en' },
      { id: 'ko', entity: 'secret', language: 'ko', origin: 'en' },
    ];
    const list = (withheld: string[]) =>
      alternatesAt(at('shop'), { entities: [shop], sitefiles, withheld }).map(
        ({ id }) => id,
      );
    expect(list([])).toEqual(['en', 'ko']);
    expect(list(['secret'])).toEqual(['en']);
  });
});

describe('gatherFamily', () => {
  it('follows an origin, and a translation only when thorough', () => {
    const answers = new Map([
      [`entity ${shop.ref}`, [shop]],
      [`origin ${shop.ref}`, [shopJa, shopDe]],
    ]);
    const gather = (isThorough: boolean) =>
      gatherFamily(indexSites([]), answers, new Map(), {
        subjects: [shopJa],
        isThorough,
      });
    const always = [
      `origin ${shopJa.ref}`,
      `entity ${shop.ref}`,
      `origin ${shop.ref}`,
    ];
    expect([...gather(false).entities.keys()]).toEqual([
      shopJa.ref,
      shop.ref,
      shopDe.ref,
    ]);
    expect(gather(false).questions).toEqual(always);
    expect(gather(true).questions).toEqual([...always, `origin ${shopDe.ref}`]);
  });

  it('asks at once about the host of a guest that is the only translation', () => {
    const guest = docs('shop-es', {
      origin: 'shop',
      language: 'es',
      'backstage.io/techdocs-entity': 'component:office',
    });
    const ask = (...translations) =>
      gatherFamily(
        indexSites([]),
        new Map([[`origin ${shop.ref}`, translations]]),
        new Map(),
        { subjects: [shop], isThorough: false },
      ).questions;
    expect(ask(guest)).toContain(`entity ${ref('office')}`);
    expect(ask(guest, shopJa)).not.toContain(`entity ${ref('office')}`);
  });

  it('asks whether the reader may see the docs that a build links to', () => {
    const languages = [
      { language: 'en', folder: '' },
      { language: 'de', fixedLink: at('secret') },
    ];
    const build = readBuild({
      translations: { version: 1, pages: [], languages },
    });
    const { questions } = gatherFamily(
      indexSites([]),
      new Map(),
      new Map([[shop.ref, build]]),
      { subjects: [shop], isThorough: false },
    );
    expect(questions).toContain(`entity ${ref('secret')}`);
  });

  it('touches the rules of the family in view alone', () => {
    const touched = new Set();
    const translation = (origin: string) => ({
      id: `${origin}-ja`,
      url: `https://${origin}.example/`,
      language: 'ja',
      origin,
      rules: Object.defineProperty([''], 0, {
        get: () => touched.add(origin) && '* > *.html',
      }),
    });
    const sitefiles = ['shop', 'bank'].flatMap(id => [
      { id, entity: id, language: 'en' },
      translation(id),
    ]);
    const index = indexSites(
      readSitefiles(sitefiles, { defersRules: true }).sites,
    );
    const gathered = gatherFamily(index, new Map(), new Map(), {
      subjects: [shop],
      isThorough: true,
    });
    const { resolver } = buildFamily({
      ...gathered,
      builds: new Map(),
      defaultLanguage: 'en',
    });
    expect(resolver.resolve(at('shop', 'cart')).alternates).toMatchObject([
      { url: 'https://shop.example/cart.html' },
    ]);
    expect([...touched]).toEqual(['shop']);
  });
});

it.each([
  ['Resource:Shared', 'resource:default/shared'],
  ['resource:ops/shared', 'resource:ops/shared'],
  ['shared', ref('shop')],
  ['default/shared', ref('shop')],
])('reads techdocs-entity: %s as TechDocs does', (value, host) => {
  expect(
    docs('shop', { 'backstage.io/techdocs-entity': value }).techdocs?.host,
  ).toBe(host);
});

describe('the language of a build’s original', () => {
  const folders = {
    fr: { language: 'fr', folder: 'fr', status: 'to' },
    de: { language: 'de', folder: 'de', status: 'tt' },
    en: { language: 'en', folder: 'en', status: 'tt' },
  };
  function read(
    original: object,
    translations: string[],
    { language, defaultLanguage = 'en' },
  ) {
    const languages = [
      { folder: '', ...original },
      ...translations.map(folder => folders[folder]),
    ];
    const files = languages
      .flatMap(({ folder, mirror }) => [folder, mirror ?? folder])
      .flatMap(folder =>
        ['', 'a/'].map(page => `${folder && `${folder}/`}${page}index.html`),
      );
    const entity = docs('shop', language ? { language } : {});
    const family = buildFamily({
      sites: [],
      entities: new Map([[entity.ref, entity]]),
      builds: new Map([
        [
          entity.ref,
          readBuild({
            files,
            translations: { version: 1, pages: ['', 'a/'], languages },
          }),
        ],
      ]),
      defaultLanguage,
    });
    return listAlternates(family, family.resolver.locate(at('shop', 'fr/a/')))
      .map(found => [found.language, found.status].filter(Boolean).join(':'))
      .join(' ');
  }

  it.each([
    [
      'the annotation over a guess',
      { language: 'en' },
      ['fr'],
      { language: 'de' },
      'de fr:outdated',
    ],
    [
      'defaultLanguage over a guess',
      { language: 'en' },
      ['fr'],
      { defaultLanguage: 'de' },
      'de fr:outdated',
    ],
    [
      'the annotation, with what was taken for a mirror',
      { language: 'en', mirror: 'en' },
      ['fr'],
      { language: 'de' },
      'de en fr:outdated',
    ],
    [
      'the annotation, without statuses against another original',
      { language: 'en', folder: 'en' },
      ['de', 'fr'],
      { language: 'de' },
      'de en fr',
    ],
    [
      'a guess over a defaultLanguage that is a translation',
      { language: 'en' },
      ['de', 'fr'],
      { defaultLanguage: 'de' },
      'en de:current fr:outdated',
    ],
    [
      'what mkdocs.yml declares',
      { language: 'en', declared: true },
      ['fr'],
      { defaultLanguage: 'de' },
      'en fr:outdated',
    ],
    [
      'what static-i18n declares',
      { language: 'en', name: 'English' },
      ['fr'],
      { defaultLanguage: 'de' },
      'en fr:outdated',
    ],
    [
      'the annotation where the build cannot tell',
      { language: 'und' },
      ['en', 'fr'],
      { language: 'de' },
      'de en:current fr:outdated',
    ],
    [
      'unknown where nobody can tell',
      { language: 'und' },
      ['en', 'fr'],
      {},
      'und en:current fr:outdated',
    ],
  ])('is %s', (_, original, translations, declared, expected) => {
    expect(read(original, translations, declared)).toBe(expected);
  });
});
