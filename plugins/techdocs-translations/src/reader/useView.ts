import { useAsyncEntity } from '@backstage/plugin-catalog-react';
import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import {
  CatalogEntity,
  EntityDocs,
  refOf,
} from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect, useMemo, useState } from 'react';
import { useLocation, useParams } from 'react-router-dom';
import { useClient } from '../api/ClientProvider';

/** What TechDocs is showing. */
export interface View {
  /** The entity whose TechDocs these are. */
  host: string;
  /** That entity, then the entity whose tab shows them if that is another. */
  subjects: EntityDocs[];
  /** Encoded, and relative to the docs' root. */
  path: string;
  /** The route of the docs' root. */
  root: string;
  /** In an entity's tab: the tab's path below the entity's page. */
  tab?: string;
}

function useTabEntity(): CatalogEntity | undefined {
  try {
    return useAsyncEntity().entity;
  } catch {
    // The standalone reader has no entity context, and there is no other way to ask.
    return undefined;
  }
}

/** Undefined while TechDocs loads or moves between entities, and where the addon is disabled. */
export function useView(): View | undefined {
  const client = useClient();
  const { routes, readEntity } = client;
  const { entityRef, entityMetadata, metadata } = useTechDocsReaderPage();
  const tabEntity = useTabEntity();
  const { pathname } = useLocation();
  const { '*': splat = '' } = useParams();

  const host =
    `${entityRef.kind}:${entityRef.namespace}/${entityRef.name}`.toLowerCase();
  const entity = metadata.loading ? undefined : entityMetadata.value;
  const subjects = useMemo(() => {
    if (!entity || refOf(entity) !== host) return undefined;
    const all = [
      { ...readEntity(entity), techdocs: { host, folder: '' } },
    ] as EntityDocs[];
    if (tabEntity && refOf(tabEntity) !== host) all.push(readEntity(tabEntity));
    return all.some(docs => docs.isDisabled) ? undefined : all;
  }, [entity, tabEntity, host, readEntity]);

  const isReady = subjects !== undefined;
  const [hostWithBuild, setHostWithBuild] = useState<string>();
  useLayoutEffect(() => {
    if (!isReady) return;
    client.offerBuild(host, metadata.value, metadata.error);
    setHostWithBuild(host);
  }, [client, isReady, host, metadata.value, metadata.error]);

  return useMemo(() => {
    if (!subjects || hostWithBuild !== host) return undefined;
    // The splat is decoded, so the path is cut from the address by its number of segments.
    const segments = pathname.split('/');
    const depth =
      segments.length -
      (splat || pathname.endsWith('/') ? splat.split('/').length : 0);
    const root = segments.slice(0, depth).join('/');
    const inTab = tabEntity && routes.splitEntityPath(root);
    if (inTab && inTab.entityRef !== refOf(tabEntity)) return undefined;
    const path = segments.slice(depth).join('/');
    return { host, subjects, path, root, tab: inTab?.rest };
  }, [host, hostWithBuild, subjects, pathname, splat, tabEntity, routes]);
}
