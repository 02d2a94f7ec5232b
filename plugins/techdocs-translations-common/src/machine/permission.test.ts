import { at, docs, ref } from '../__testUtils__/entities';
import { listAlternates } from '../family/alternates';
import { buildFamily } from '../family/buildFamily';
import { readSitefiles } from '../sitefiles/readSitefiles';
import { findPermission } from './permission';

const limit = (value: string) => ({ 'machine-translation': value });
const guestOf = (host: string, folder: string) => ({
  'backstage.io/techdocs-entity': ref(host),
  'backstage.io/techdocs-entity-path': folder,
});
const shopJa = docs('shop-ja', { origin: 'shop', language: 'ja' });

/** For `cart/` in the first entity's docs. The catalog shows these entities and no others. */
function permissionAmong(entities, { sitefiles = [], silentOn = '' } = {}) {
  const [subject] = entities;
  const family = buildFamily({
    sites: readSitefiles(sitefiles).sites,
    entities: new Map(entities.map(each => [each.ref, each])),
    builds: new Map(),
    defaultLanguage: 'en',
  });
  const address = at(subject.ref.split('/')[1], 'cart/');
  const alternates = listAlternates(family, family.resolver.locate(address));
  return findPermission({
    family,
    subjects: [subject],
    address,
    alternates,
    source: alternates.find(({ isInView }) => isInView),
    answerTo(question) {
      if (question === silentOn) return undefined;
      const [topic, asked] = question.split(' ');
      return entities.filter(each =>
        topic === 'entity'
          ? each.ref === asked
          : each.techdocs.host === asked && each.ref !== asked,
      );
    },
  });
}

it.each([
  ['nothing limits it', [shopJa, docs('shop')], 'anywhere'],
  [
    'the original forbids it',
    [shopJa, docs('shop', limit('false'))],
    'nowhere',
  ],
  ['a value is unknown', [docs('shop', limit('nein'))], 'nowhere'],
  [
    'the original’s original sets a limit',
    [
      shopJa,
      docs('shop', { origin: 'base', language: 'de' }),
      docs('base', limit('browser')),
    ],
    'device',
  ],
  [
    'only a translation forbids it',
    [docs('shop'), { ...shopJa, machineTranslation: 'false' }],
    'anywhere',
  ],
  [
    'the owner of the original’s folder forbids it',
    [
      shopJa,
      docs('shop'),
      docs('cart', { ...guestOf('shop', '/cart'), ...limit('false') }),
    ],
    'nowhere',
  ],
  [
    'the owner of another folder forbids it',
    [
      docs('shop'),
      docs('car', { ...guestOf('shop', '/car'), ...limit('false') }),
    ],
    'anywhere',
  ],
])('the permission where %s', (_, entities, expected) =>
  expect(permissionAmong(entities).permission).toBe(expected),
);

describe('an original that the catalog withholds forbids it', () => {
  const sitefiles = [
    { id: 'en', entity: 'shop', language: 'en' },
    { id: 'ja', entity: 'shop-ja', language: 'ja', origin: 'en' },
  ];

  it.each([
    ['an annotation', [shopJa], []],
    ['an annotation without a language', [docs('x', { origin: 'shop' })], []],
    ['a sitefile', [docs('shop-ja')], sitefiles],
    [
      'the original in between',
      [docs('shop-ko', { origin: 'shop-ja', language: 'ko' }), shopJa],
      [],
    ],
  ])('where it is named by %s', (_, entities, described) =>
    expect(permissionAmong(entities, { sitefiles: described })).toMatchObject({
      permission: 'nowhere',
      unseen: [ref('shop')],
    }),
  );
});

it('nothing is allowed while a question is open, and a ban waits for none', () => {
  const silentOn = `entity ${ref('shop')}`;
  expect(permissionAmong([shopJa], { silentOn })).toEqual({
    permission: undefined,
    openQuestions: [silentOn],
    unseen: [],
  });
  const banned = { ...shopJa, machineTranslation: 'false' };
  expect(permissionAmong([banned], { silentOn }).permission).toBe('nowhere');
});
