import { createSitefiles, pair } from '../__testUtils__/sitefiles';
import { captureWarnings } from '../__testUtils__/warnings';

const warnings = captureWarnings();
const [shop, shopJa] = pair('shop');

describe('sitefiles in config', () => {
  it.each([
    ['a list', [shop, shopJa]],
    ['a list of included lists', [[shop], [shopJa]]],
    ['a map by id', { shop: { ...shop, id: undefined }, 'shop-ja': shopJa }],
    ['a map with an entry turned off', { all: [shop, shopJa], bank: false }],
  ])('load as %s', (_, sitefiles) => {
    const { resolver, problems } = createSitefiles({ sitefiles }).state.get();
    expect(resolver.sites.map(({ id }) => id)).toEqual(['shop', 'shop-ja']);
    expect(problems).toEqual([]);
  });

  it('lose only a bad rule, which is logged once with its key', () => {
    const sitefiles = { docs: pair('shop', { rules: ['no arrow', '* > *'] }) };
    for (const loaded of [
      createSitefiles({ sitefiles }),
      createSitefiles({ sitefiles }),
    ]) {
      const { resolver } = loaded.state.get();
      loaded.prepare(resolver.sites);
      expect(
        resolver.resolve('https://shop.example/cart').alternates,
      ).toMatchObject([{ match: 'page' }]);
    }
    expect(warnings).toEqual([
      expect.stringContaining(
        'techdocs.translations.sitefiles.docs[1], sitefile "shop-ja", rule 1',
      ),
    ]);
  });

  it('are not lost in silence under a mistyped key', () => {
    const text =
      'techdocs.translations.sitefile: The option "sitefile" is unknown and ignored. Did you mean "sitefiles"?';
    expect(createSitefiles({ sitefile: [shop] }).state.get().problems).toEqual([
      { severity: 'warning', text },
    ]);
    expect(warnings).toEqual([expect.stringContaining(text)]);
  });
});
