import { InMemoryCatalogClient } from '@backstage/catalog-client/testUtils';
import {
  configApiRef,
  discoveryApiRef,
  fetchApiRef,
  storageApiRef,
} from '@backstage/core-plugin-api';
import { catalogApiRef, EntityProvider } from '@backstage/plugin-catalog-react';
import {
  TechDocsClient,
  TechDocsStorageClient,
} from '@backstage/plugin-techdocs';
import {
  techdocsApiRef,
  techdocsStorageApiRef,
} from '@backstage/plugin-techdocs-react';
import {
  mockApis,
  renderInTestApp,
  TestApiProvider,
} from '@backstage/test-utils';
import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { ReactElement } from 'react';
import {
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
} from 'react-router-dom';
import { BACKEND, serveTechDocs } from './backend';
import './jsdom';
import { Reader } from './Reader';
import { captureWarnings } from './warnings';
import { createWorld } from './world';

export const reader = (name: string, path = '') =>
  `/docs/default/component/${name}/${path}`;

/** What one test starts from, and may change before it renders anything. */
function createSetting() {
  const world = createWorld();
  const catalog = new InMemoryCatalogClient();
  // Asked anew each time, so that it follows the world.
  const current = () => new InMemoryCatalogClient({ entities: world.entities });
  catalog.getEntities = request => current().getEntities(request);
  catalog.getEntitiesByRefs = request => current().getEntitiesByRefs(request);
  return { world, catalog, storage: mockApis.storage(), apis: [] };
}

/** A portal around the plugin, which is new for each test of the file. */
export function setUpPortal() {
  let setting: ReturnType<typeof createSetting>;
  let router;
  let underWay = 0;
  beforeEach(() => void (setting = createSetting()));
  const { server, requests } = serveTechDocs(() => setting.world);
  const warnings = captureWarnings();
  afterEach(() =>
    expect(warnings.join()).not.toContain('Turned off on this page'),
  );

  function RouterProbe() {
    router = { location: useLocation(), navigate: useNavigate() };
    return null;
  }

  function InTab({ children }: { children: ReactElement }) {
    const { name } = useParams();
    const entity = setting.world.entities.find(
      ({ metadata }) => metadata.name === name,
    );
    return <EntityProvider entity={entity}>{children}</EntityProvider>;
  }

  function listApis() {
    const { world, catalog, storage, apis } = setting;
    const data = {
      app: { baseUrl: window.location.origin },
      techdocs: { translations: world.config, sanitizer: world.sanitizer },
    };
    const clients = {
      configApi: mockApis.config({ data }),
      discoveryApi: mockApis.discovery({ baseUrl: BACKEND }),
      fetchApi: {
        fetch(...request) {
          underWay++;
          return fetch(...request).finally(() => underWay--);
        },
      },
    };
    const files = Object.assign(new TechDocsStorageClient(clients), {
      syncEntityDocs: async () => 'cached',
    });
    return [
      [configApiRef, clients.configApi],
      [discoveryApiRef, clients.discoveryApi],
      [fetchApiRef, clients.fetchApi],
      [catalogApiRef, catalog],
      [storageApiRef, storage],
      [techdocsApiRef, new TechDocsClient(clients)],
      [techdocsStorageApiRef, files],
      ...apis,
    ];
  }

  const portal = {
    server,
    requests,
    warnings,
    get world() {
      return setting.world;
    },
    get catalog() {
      return setting.catalog;
    },
    get saved() {
      return setting.storage.forBucket('techdocs-translations');
    },
    get address() {
      const { pathname, search, hash } = router.location;
      return decodeURI(pathname + search + hash);
    },
    get article() {
      return document.querySelector('article')!;
    },
    listApis,
    provide: (ref, api) => setting.apis.push([ref, api]),
    configure: (config: object) => Object.assign(setting.world.config, config),
    addSitefiles: (sitefiles: object) =>
      Object.assign(setting.world.config.sitefiles, sitefiles),
    prefer: (preference: object) =>
      portal.saved.set('preference', { version: 1, ...preference }),
    entity: (name: string) =>
      setting.world.entities.find(({ metadata }) => metadata.name === name)!,

    annotate(name: string, annotations: object) {
      for (const [key, value] of Object.entries(annotations))
        portal.entity(name).metadata.annotations[
          `techdocs-translations/${key}`
        ] = value;
    },

    /** Has an address answer with a status. Returns what mends that. */
    fail(url: string, status = 500) {
      let isMended = false;
      server.use(
        http.get(url, () =>
          isMended ? undefined : HttpResponse.json({}, { status }),
        ),
      );
      return () => void (isMended = true);
    },

    /** Holds back the answers from an address. Returns what lets them go. */
    hold(url: string) {
      const { promise, resolve } = Promise.withResolvers<void>();
      server.use(http.get(url, () => promise));
      return resolve;
    },

    /** Returns what mends it. */
    failCatalog() {
      const spies = (['getEntities', 'getEntitiesByRefs'] as const).map(
        method =>
          jest
            .spyOn(setting.catalog, method)
            .mockRejectedValue(new Error('Catalog down')),
      );
      return () => spies.forEach(spy => spy.mockRestore());
    },

    render: (element: ReactElement, address = '/') =>
      renderInTestApp(
        <TestApiProvider apis={listApis()}>
          <RouterProbe />
          {element}
        </TestApiProvider>,
        { routeEntries: [address] },
      ),

    /** Opens a docs page, and waits until nothing more happens. */
    async open(address: string, element = <Reader />) {
      await portal.render(
        <Routes>
          <Route path="/docs/default/component/:name/*" element={element} />
          <Route
            path="/catalog/default/component/:name/docs/*"
            element={<InTab>{element}</InTab>}
          />
        </Routes>,
        address,
      );
      await portal.settle();
    },

    async go(to: string | number) {
      act(() => router.navigate(to));
      await portal.settle();
    },

    /** Until no request is under way, and several turns of the event loop have started none. */
    async settle() {
      for (let quiet = 0; quiet < 8; quiet = underWay > 0 ? 0 : quiet + 1)
        await act(() => new Promise(resolve => setTimeout(resolve)));
    },

    async click(element: Element) {
      await userEvent.click(element);
      await portal.settle();
    },

    button: () => screen.queryByRole('button', { name: /^Language/ }),

    async openMenu() {
      await userEvent.click(
        await screen.findByRole('button', { name: /^Language/ }),
      );
      const menu = await screen.findByRole('menu');
      await waitFor(() => expect(menu).not.toHaveTextContent('checking'));
      return menu;
    },

    item: (language: string) =>
      document.querySelector(`[role=menu] a[hreflang="${language}"]`)!,

    languages: () =>
      [...document.querySelectorAll('[role=menu] a[hreflang]')].map(link =>
        link.getAttribute('hreflang'),
      ),

    async switchTo(language: string) {
      await portal.openMenu();
      await portal.click(portal.item(language));
    },
  };
  return portal;
}
