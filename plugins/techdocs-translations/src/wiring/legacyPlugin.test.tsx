import { FlatRoutes } from '@backstage/core-app-api';
import {
  scmIntegrationsApiRef,
  ScmIntegrationsApi,
} from '@backstage/integration-react';
import {
  defaultEntityPresentation,
  entityPresentationApiRef,
  EntityProvider,
  entityRouteRef,
} from '@backstage/plugin-catalog-react';
import { searchApiRef } from '@backstage/plugin-search-react';
import { TechDocsReaderPage, techdocsPlugin } from '@backstage/plugin-techdocs';
import { TechDocsAddons } from '@backstage/plugin-techdocs-react';
import {
  mockApis,
  renderInTestApp,
  TestApiProvider,
} from '@backstage/test-utils';
import { act, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { http, HttpResponse } from 'msw';
import { BACKEND } from '../__testUtils__/backend';
import { reader, setUpPortal } from '../__testUtils__/portal';
import { useState } from 'react';
import { Route } from 'react-router-dom';
import {
  EntityTranslationsCard,
  TechDocsLanguageSwitcher,
  TechDocsTranslatedSearch,
  techDocsTranslationsPlugin,
  TranslationsPage,
} from '../legacy';

const portal = setUpPortal();

/** The routes of docs/install.md, around the real reader. */
async function openLegacyApp(address: string) {
  portal.provide(
    scmIntegrationsApiRef,
    ScmIntegrationsApi.fromConfig(mockApis.config()),
  );
  portal.provide(entityPresentationApiRef, {
    forEntity: entity => ({ snapshot: defaultEntityPresentation(entity) }),
  });
  portal.provide(searchApiRef, { query: async () => ({ results: [] }) });
  portal.server.use(
    http.get(`${BACKEND}/api/techdocs/.backstage/auth/v1/cookie`, () =>
      HttpResponse.json({ expiresAt: new Date(Date.now() + 3_600_000) }),
    ),
  );
  jest.spyOn(window, 'scroll').mockImplementation(() => {});
  await renderInTestApp(
    <TestApiProvider apis={portal.listApis()}>
      <FlatRoutes>
        <Route
          path="/docs/:namespace/:kind/:name/*"
          element={
            <TechDocsTranslatedSearch>
              <TechDocsReaderPage />
            </TechDocsTranslatedSearch>
          }
        >
          <TechDocsAddons>
            <TechDocsLanguageSwitcher />
          </TechDocsAddons>
        </Route>
        <Route path="/translations" element={<TranslationsPage />} />
      </FlatRoutes>
    </TestApiProvider>,
    {
      routeEntries: [address],
      mountedRoutes: {
        '/docs': techdocsPlugin.routes.root,
        '/docs/:namespace/:kind/:name/*': techdocsPlugin.routes.docRoot,
        '/catalog/:namespace/:kind/:name': entityRouteRef,
        '/translations': techDocsTranslationsPlugin.routes.root,
      },
    },
  );
}

const docsText = () =>
  screen.getByTestId('techdocs-native-shadowroot').shadowRoot.textContent;

it('one element gives the real reader its switcher, its notices and its search', async () => {
  await openLegacyApp(reader('runbooks', 'keys/'));
  await portal.switchTo('fr');
  await waitFor(() =>
    expect(docsText()).toMatch(/The original has changed.*Porto/s),
  );
  expect(screen.getAllByRole('button', { name: /^Language/ })).toHaveLength(1);

  await userEvent.type(screen.getByPlaceholderText(/^Search/), 'porto');
  expect(await screen.findByRole('option')).toHaveTextContent('Clés › Où');
});

it('the Translations page has a header of its own', async () => {
  await openLegacyApp('/translations');
  expect(
    await screen.findByRole('heading', { name: 'Translations' }),
  ).toBeVisible();
  expect(await screen.findByRole('link', { name: 'Runbooks' })).toBeVisible();
});

it('a card inside an app’s own component starts one client, however often it is mounted', async () => {
  let remount;
  function OwnComponent() {
    const [key, setKey] = useState(0);
    remount = () => setKey(key + 1);
    return (
      <EntityProvider entity={portal.entity('billing')}>
        <EntityTranslationsCard key={key} />
      </EntityProvider>
    );
  }
  await portal.render(<OwnComponent />);
  await screen.findByText(/2 translated.*, 1 missing/);
  await portal.settle();
  const asked = portal.requests.length;
  act(() => remount());
  await screen.findByText(/2 translated.*, 1 missing/);
  expect(portal.requests).toHaveLength(asked);
});
