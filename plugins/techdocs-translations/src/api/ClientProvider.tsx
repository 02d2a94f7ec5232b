import {
  configApiRef,
  useApiHolder,
  useRouteRef,
} from '@backstage/core-plugin-api';
import { createContext, ReactNode, useContext, useLayoutEffect } from 'react';
import { useCell } from './Cell';
import { Client } from './Client';
import { PortalRoutes } from './PortalRoutes';
import { entityPageRouteRef, readerRouteRef } from './routes';
import { useShared } from './shared';

const ClientContext = createContext<Client>(undefined!);

export const useClient = (): Client => useContext(ClientContext);

/** Provides the app's client, which the first view to need it starts. */
export function ClientProvider({ children }: { children: ReactNode }) {
  const apis = useApiHolder();
  const readerRoute = useRouteRef(readerRouteRef);
  const entityRoute = useRouteRef(entityPageRouteRef);
  const cell = useShared().client;
  const client = useCell(cell);

  useLayoutEffect(() => {
    if (cell.get()) return;
    const config = apis.get(configApiRef)!;
    cell.set(
      new Client(apis, new PortalRoutes(config, readerRoute, entityRoute)),
    );
  });
  return client ? (
    <ClientContext.Provider value={client}>{children}</ClientContext.Provider>
  ) : null;
}
