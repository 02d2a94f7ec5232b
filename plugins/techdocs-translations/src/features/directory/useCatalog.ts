import { EntityDocs } from 'backstage-plugin-techdocs-translations-common';
import { queryAbout, queryDocumented } from '../../api/catalog';
import { useCell } from '../../api/Cell';
import { Client } from '../../api/Client';
import { useClient } from '../../api/ClientProvider';
import { useLoad } from '../../api/useLoad';

interface CatalogState {
  entities?: ReadonlyMap<string, EntityDocs>;
  /** The references that were looked up in vain. */
  absent?: ReadonlySet<string>;
  /** The limit may have left some docs out. No family is cut in two by that. */
  isPartial?: boolean;
}

async function queryCatalog(
  { apis: { catalog }, sitefiles, readEntity }: Client,
  limit?: number,
): Promise<CatalogState> {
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
export function useCatalog(limit?: number) {
  const client = useClient();
  const { isLoading } = useCell(client.sitefiles.state);
  const { last, error, retry } = useLoad(
    () => queryCatalog(client, limit),
    [client, limit, isLoading],
  );
  return { ...last, error, retry };
}
