import { ConfigReader } from '@backstage/config';
import { PortalRoutes } from './PortalRoutes';

function createRoutes(techdocs = {}) {
  return new PortalRoutes(
    new ConfigReader({
      app: { baseUrl: 'https://example.com/portal/' },
      techdocs,
    }),
    ({ namespace, kind, name }) => `/manuals/${namespace}/${kind}/${name}`,
    ({ namespace, kind, name }) => `/things/${namespace}/${kind}/${name}`,
  );
}

it.each([
  [
    '/manuals/default/Component/Shop/Cart/?a=1#b',
    '/docs/default/component/shop/Cart/?a=1#b',
  ],
  [
    'https://example.com/portal/manuals/default/api/shop',
    '/docs/default/api/shop/',
  ],
  [
    '/things/default/component/shop/docs/cart/',
    '/docs/default/component/shop/cart/',
  ],
  ['/things/default/component/shop/docsify', undefined],
  ['https://example.com/portals/manuals/default/api/shop', undefined],
  ['https://other.example/portal/manuals/default/api/shop', undefined],
])('takes %s for %s', (address, canonical) => {
  expect(createRoutes().toCanonical(address)).toBe(canonical ?? address);
});

it('keeps an entity’s letter case only where TechDocs does', () => {
  const ref = 'Component:default/Shop';
  expect(createRoutes().readerPath(ref)).toBe(
    '/manuals/default/component/shop',
  );
  expect(
    createRoutes({ legacyUseCaseSensitiveTripletPaths: true }).readerPath(ref),
  ).toBe('/manuals/default/Component/Shop');
});
