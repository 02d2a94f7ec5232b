import { catalogApiRef } from '@backstage/plugin-catalog-react';
import { EntityDocs } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { queryAbout, queryDocumented } from '../../api/catalog';
import { useCell } from '../../api/Cell';
import { Client } from '../../api/Client';
import { useClient } from '../../api/ClientProvider';

export interface CatalogState {
  entities?: ReadonlyMap<string, EntityDocs>;
  /** The references that were looked up in vain. */
  absent?: ReadonlySet<string>;
  /** The limit may have left some docs out. No family is cut in two by that. */
  isPartial?: boolean;
  error?: Error;
}

async function queryCatalog(
  { apis, sitefiles, readEntity }: Client,
  limit?: number,
): Promise<CatalogState> {
  const catalog = apis.get(catalogApiRef)!;
  const documented = (await queryDocumented(catalog, limit)).map(readEntity);
  const entities = new Map(documented.map(docs => [docs.ref, docs]));
  const named = new Set([
    ...documented.flatMap(docs => [docs.origin, docs.techdocs?.host]),
    ...sitefiles.state.get().byEntity.keys(),
  ]);
  const unknown = () =>
    [...named].filter((ref): ref is string => !!ref && !entities.has(ref));
  for (const entity of await queryAbout(catalog, 'entity', unknown())) {
    const docs = readEntity(entity);
    entities.set(docs.ref, docs);
  }
  const isPartial = documented.length >= (limit ?? Infinity);
  return { entities, absent: new Set(unknown()), isPartial };
}

/** Every entity with docs that the reader may see. */
export function useCatalog(limit?: number): CatalogState & { retry(): void } {
  const client = useClient();
  const { isLoading } = useCell(client.sitefiles.state);
  const [state, setState] = useState<CatalogState>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let isCurrent = true;
    queryCatalog(client, limit)
      .catch(error => ({ error }))
      .then(result => isCurrent && setState(result));
    return () => {
      isCurrent = false;
    };
  }, [client, limit, isLoading, attempt]);
  return { ...state, retry: () => setAttempt(attempt + 1) };
}
