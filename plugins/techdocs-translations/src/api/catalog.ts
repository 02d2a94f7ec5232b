import type { CatalogApi } from '@backstage/plugin-catalog-react';
import {
  ANNOTATION_PREFIX,
  CatalogEntity,
  TECHDOCS_ENTITY,
} from 'backstage-plugin-techdocs-translations-common';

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
async function queryAll(
  catalog: CatalogApi,
  query: Query,
): Promise<CatalogEntity[]> {
  let page = await catalog.queryEntities({ ...PAGE, query });
  const entities = [...page.items];
  while (page.pageInfo.nextCursor) {
    page = await catalog.queryEntities({
      ...PAGE,
      cursor: page.pageInfo.nextCursor,
    });
    entities.push(...page.items);
  }
  return entities;
}

/** The entities whose annotations say something about their docs' languages. */
export function queryAnnotated(catalog: CatalogApi): Promise<CatalogEntity[]> {
  const names = ['origin', 'language', 'languages', 'url', 'sitefile'];
  const $any = names.map(name => ({
    [FIELD_PREFIX + name]: { $exists: true },
  }));
  return queryAll(catalog, { $any } as Query);
}

export async function queryByRefs(
  catalog: CatalogApi,
  entityRefs: string[],
): Promise<CatalogEntity[]> {
  const { items } = await catalog.getEntitiesByRefs({
    entityRefs,
    fields: PAGE.fields,
  });
  return items.filter(entity => entity !== undefined);
}

/**
 * One request for the entities that concern any of some. The catalog ignores
 * letter case, but each way to shorten a reference has to be spelled out.
 */
export function queryConcerned(
  catalog: CatalogApi,
  entityRefs: readonly string[],
): Promise<CatalogEntity[]> {
  const parts = entityRefs.map(ref => ref.split(/[:/]/));
  const spellings = parts.flatMap(([kind, namespace, name]) => [
    `${kind}:${namespace}/${name}`,
    `${kind}:${name}`,
    `${namespace}/${name}`,
    name,
  ]);
  return queryAll(catalog, {
    $any: [
      { 'metadata.name': { $in: parts.map(([, , name]) => name) } },
      { [`${FIELD_PREFIX}origin`]: { $in: spellings } },
      { [`metadata.annotations.${TECHDOCS_ENTITY}`]: { $in: spellings } },
    ],
  });
}
