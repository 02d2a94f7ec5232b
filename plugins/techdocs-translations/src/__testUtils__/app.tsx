import type { Entity } from '@backstage/catalog-model';
import {
  configApiRef,
  fetchApiRef,
  storageApiRef,
} from '@backstage/core-plugin-api';
import { catalogApiRef } from '@backstage/plugin-catalog-react';
import { InMemoryCatalogClient } from '@backstage/catalog-client/testUtils';
import { techdocsApiRef } from '@backstage/plugin-techdocs-react';
import {
  mockApis,
  renderInTestApp,
  TestApiProvider,
  TestApiProviderProps,
} from '@backstage/test-utils';
import { ReactElement } from 'react';
import { sharedApiFactory } from '../api/shared';

/** A component with TechDocs. Annotations without a prefix are the plugin's. */
export function component(
  name: string,
  annotations: Record<string, string> = {},
  metadata: object = {},
): Entity {
  const prefixed = Object.entries(annotations).map(([key, value]) => [
    key.includes('/') ? key : `techdocs-translations/${key}`,
    value,
  ]);
  return {
    apiVersion: 'backstage.io/v1alpha1',
    kind: 'Component',
    metadata: {
      name,
      namespace: 'default',
      annotations: {
        'backstage.io/techdocs-ref': 'dir:.',
        ...Object.fromEntries(prefixed),
      },
      ...metadata,
    },
  };
}

export interface World {
  entities: Entity[];
  /** By entity name: the pages of its build. */
  pages?: Record<string, string[]>;
  translations?: object;
  apis?: TestApiProviderProps<unknown[]>['apis'];
  route?: string;
}

export function renderInPortal(element: ReactElement, world: World) {
  const {
    entities,
    pages = {},
    translations = {},
    apis = [],
    route = '/',
  } = world;
  const techdocs = {
    getTechDocsMetadata: async ({ name }: { name: string }) => ({
      site_name: name,
      files: pages[name]?.map(page => `${page}index.html`),
    }),
    getEntityMetadata: async ({ name }: { name: string }) =>
      entities.find(entity => entity.metadata.name === name),
  };
  const defaults = [
    [
      configApiRef,
      mockApis.config({ data: { techdocs: { translations } } as {} }),
    ],
    [catalogApiRef, new InMemoryCatalogClient({ entities })],
    [techdocsApiRef, techdocs],
    [storageApiRef, mockApis.storage()],
    [fetchApiRef, { fetch }],
    [sharedApiFactory.api, sharedApiFactory.factory({})],
  ] as typeof apis;
  return renderInTestApp(
    <TestApiProvider apis={[...defaults, ...apis]}>{element}</TestApiProvider>,
    { routeEntries: [route] },
  );
}
