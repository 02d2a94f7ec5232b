import {
  configApiRef,
  discoveryApiRef,
  fetchApiRef,
  identityApiRef,
  storageApiRef,
  useApi,
  useApiHolder,
} from '@backstage/core-plugin-api';
import { catalogApiRef } from '@backstage/plugin-catalog-react';
import {
  techdocsApiRef,
  techdocsStorageApiRef,
} from '@backstage/plugin-techdocs-react';

export type Apis = ReturnType<typeof useApis>;

/** The app's APIs that the client calls. */
export function useApis() {
  const optional = useApiHolder();
  return {
    config: useApi(configApiRef),
    catalog: useApi(catalogApiRef),
    discovery: useApi(discoveryApiRef),
    fetchApi: useApi(fetchApiRef),
    identity: useApi(identityApiRef),
    storage: useApi(storageApiRef),
    // A portal without TechDocs still has the card and the directory.
    techdocs: optional.get(techdocsApiRef),
    techdocsStorage: optional.get(techdocsStorageApiRef),
  };
}
