import { useRouteRef } from '@backstage/core-plugin-api';
import { createContext, ReactNode, useContext } from 'react';
import { Client } from './Client';
import { perApp } from './perApp';
import { PortalRoutes } from './PortalRoutes';
import { entityPageRouteRef, readerRouteRef } from './routes';
import { useApis } from './useApis';

const ClientContext = createContext<Client>(undefined!);
const useClientOfApp = perApp((create: () => Client) => create());

export const useClient = (): Client => useContext(ClientContext);

/** Provides the app's client, which the first view to need it starts. */
export function ClientProvider({ children }: { children: ReactNode }) {
  const apis = useApis();
  const reader = useRouteRef(readerRouteRef);
  const entityPage = useRouteRef(entityPageRouteRef);
  const client = useClientOfApp(
    () => new Client(apis, new PortalRoutes(apis.config, reader, entityPage)),
  );
  return (
    <ClientContext.Provider value={client}>{children}</ClientContext.Provider>
  );
}
