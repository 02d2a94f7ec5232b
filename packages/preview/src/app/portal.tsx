import { InMemoryCatalogClient } from '@backstage/catalog-client/testUtils';
import {
  ApiBlueprint,
  coreExtensionData,
  createExtension,
  createExtensionInput,
  createFrontendModule,
  PageBlueprint,
} from '@backstage/frontend-plugin-api';
import {
  catalogApiRef,
  defaultEntityPresentation,
  entityPresentationApiRef,
  entityRouteRef,
} from '@backstage/plugin-catalog-react';
import { searchApiRef } from '@backstage/plugin-search-react';
import { Navigate } from 'react-router-dom';
import { createSearchApi } from './search';
import { Build, READER } from './site';

const layoutWithoutSidebar = createExtension({
  name: 'layout',
  attachTo: { id: 'app/root', input: 'children' },
  inputs: {
    content: createExtensionInput([coreExtensionData.reactElement], {
      singleton: true,
    }),
  },
  output: [coreExtensionData.reactElement],
  factory: ({ inputs }) => [
    coreExtensionData.reactElement(
      inputs.content.get(coreExtensionData.reactElement),
    ),
  ],
});

// The reader links to its entity, and fails without this route.
const entityPage = PageBlueprint.make({
  name: 'entity',
  params: {
    path: '/catalog/:namespace/:kind/:name',
    routeRef: entityRouteRef,
    loader: async () => <Navigate to={READER} replace />,
  },
});

const search = ApiBlueprint.make({
  name: 'search',
  params: define =>
    define({ api: searchApiRef, deps: {}, factory: createSearchApi }),
});

/** As much of a portal as the reader needs around it. */
export function createPortalModule({ entity }: Build) {
  const catalog = ApiBlueprint.make({
    name: 'catalog',
    params: define =>
      define({
        api: catalogApiRef,
        deps: {},
        factory: () => new InMemoryCatalogClient({ entities: [entity] }),
      }),
  });
  const snapshot = defaultEntityPresentation(entity);
  const presentation = ApiBlueprint.make({
    name: 'entity-presentation',
    params: define =>
      define({
        api: entityPresentationApiRef,
        deps: {},
        factory: () => ({
          forEntity: () => ({ snapshot, promise: Promise.resolve(snapshot) }),
        }),
      }),
  });
  return createFrontendModule({
    pluginId: 'app',
    extensions: [
      layoutWithoutSidebar,
      entityPage,
      catalog,
      presentation,
      search,
    ],
  });
}
