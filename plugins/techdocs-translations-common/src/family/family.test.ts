import { readBuild } from '../builds/build';
import { indexSites } from '../resolver/indexSites';
import { readSitefiles } from '../sitefiles/readSitefiles';
import { listAlternates, suggestAlternate } from './alternates';
import { buildFamily } from './buildFamily';
import { readEntityDocs } from './entityDocs';
import { gatherFamily } from './gatherFamily';

const ref = (name: string) => `component:default/${name}`;
const at = (name: string, path = '') =>
  `/docs/default/component/${name}/${path}`;

function docs(name: string, annotations = {}) {
  const own = Object.entries(annotations).map(([key, value]) => [
    key.includes('/') ? key : `techdocs-translations/${key}`,
    value,
  ]);
  return readEntityDocs({
    kind: 'Component',
    metadata: {
      name,
      annotations: {
        'backstage.io/techdocs-ref': 'dir:.',
        ...Object.fromEntries(own),
      },
    },
  });
}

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
    const answers = new Map([[shop.ref, [shop, shopJa, shopDe]]]);
    const gather = (isThorough: boolean) =>
      gatherFamily(indexSites([]), answers, { subjects: [shopJa], isThorough });
    expect([...gather(false).entities.keys()]).toEqual([
      shopJa.ref,
      shop.ref,
      shopDe.ref,
    ]);
    expect(gather(false).wanted).toEqual([shopJa.ref, shop.ref]);
    expect(gather(true).wanted).toEqual([shopJa.ref, shop.ref, shopDe.ref]);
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
    const gathered = gatherFamily(index, new Map(), {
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
