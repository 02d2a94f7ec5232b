import type { CatalogApi } from '@backstage/plugin-catalog-react';
import { ANNOTATION_PREFIX, TECHDOCS_ENTITY } from '../annotations';
import { EntityDocs, readEntityDocs } from './entityDocs';

type Request = NonNullable<Parameters<CatalogApi['queryEntities']>[0]>;
type Query = NonNullable<Exclude<Request, { cursor: string }>['query']>;

const FIELD_PREFIX = `metadata.annotations.${ANNOTATION_PREFIX}`;

const PAGE = {
  limit: 500,
  fields: [
    'kind',
    'metadata.namespace',
    'metadata.name',
    'metadata.title',
    'metadata.annotations',
    'spec.owner',
  ],
};

/** All that match and that the reader may see. */
export async function queryEntityDocs(
  catalog: CatalogApi,
  query: Query,
): Promise<EntityDocs[]> {
  let page = await catalog.queryEntities({ ...PAGE, query });
  const entities = [...page.items];
  while (page.pageInfo.nextCursor) {
    page = await catalog.queryEntities({
      ...PAGE,
      cursor: page.pageInfo.nextCursor,
    });
    entities.push(...page.items);
  }
  return entities.map(readEntityDocs);
}

/** The entities whose annotations say something about their docs' languages. */
export function queryAnnotated(catalog: CatalogApi): Promise<EntityDocs[]> {
  const names = ['origin', 'language', 'languages', 'url', 'sitefile'];
  const $any = names.map(name => ({
    [FIELD_PREFIX + name]: { $exists: true },
  }));
  return queryEntityDocs(catalog, { $any } as Query);
}

/** Whether an entity is the one named, translates it, or has its docs inside it. */
export function concerns(docs: EntityDocs, entityRef: string): boolean {
  return [docs.ref, docs.origin, docs.techdocs?.host].includes(entityRef);
}

/**
 * One request for the entities that concern any of some. The catalog ignores
 * letter case, but each way to shorten a reference has to be spelled out.
 */
export function queryRelatives(
  catalog: CatalogApi,
  entityRefs: readonly string[],
): Promise<EntityDocs[]> {
  const parts = entityRefs.map(ref => ref.split(/[:/]/));
  const spellings = parts.flatMap(([kind, namespace, name]) => [
    `${kind}:${namespace}/${name}`,
    `${kind}:${name}`,
    `${namespace}/${name}`,
    name,
  ]);
  return queryEntityDocs(catalog, {
    $any: [
      { 'metadata.name': { $in: parts.map(([, , name]) => name) } },
      { [`${FIELD_PREFIX}origin`]: { $in: spellings } },
      { [`metadata.annotations.${TECHDOCS_ENTITY}`]: { $in: spellings } },
    ],
  });
}
