import {
  createExternalRouteRef,
  createRouteRef,
} from '@backstage/core-plugin-api';

export const directoryRouteRef = createRouteRef({
  id: 'techdocs-translations',
});

export const readerRouteRef = createExternalRouteRef({
  id: 'techdocs-translations:reader',
  optional: true,
  params: ['namespace', 'kind', 'name'],
  defaultTarget: 'techdocs.docRoot',
});

export const entityPageRouteRef = createExternalRouteRef({
  id: 'techdocs-translations:entity',
  optional: true,
  params: ['namespace', 'kind', 'name'],
  defaultTarget: 'catalog.catalogEntity',
});

export const routes = { root: directoryRouteRef };

export const externalRoutes = {
  viewTechDoc: readerRouteRef,
  catalogEntity: entityPageRouteRef,
};
