import {
  configApiRef,
  fetchApiRef,
  useApi,
  useApiHolder,
  useRouteRef,
} from '@backstage/core-plugin-api';
import { catalogApiRef } from '@backstage/plugin-catalog-react';
import { techdocsApiRef } from '@backstage/plugin-techdocs-react';
import { useSyncExternalStore } from 'react';
import { PortalRoutes } from '../portal/PortalRoutes';
import { entityPageRouteRef, readerRouteRef } from '../routes';
import { readSettings } from './settings';
import { Store } from './Store';

// One store for each app. A utility API would put this code in the app's initial bundle.
const stores = new WeakMap<object, Store>();

/** The store, and a number that changes whenever it learns something. */
export function useStore(): { store: Store; version: number } {
  const config = useApi(configApiRef);
  const apis = {
    catalog: useApi(catalogApiRef),
    fetch: useApi(fetchApiRef),
    techdocs: useApiHolder().get(techdocsApiRef),
  };
  const readerRoute = useRouteRef(readerRouteRef);
  const entityRoute = useRouteRef(entityPageRouteRef);

  let store = stores.get(config);
  if (!store) {
    store = new Store(
      readSettings(config),
      new PortalRoutes(config, readerRoute, entityRoute),
      apis,
    );
    stores.set(config, store);
  }
  return {
    store,
    version: useSyncExternalStore(store.subscribe, store.getVersion),
  };
}
