import {
  CATALOG_FILTER_EXISTS,
  CatalogApi,
} from '@backstage/plugin-catalog-react';
import {
  ANNOTATION_PREFIX,
  CatalogEntity,
  TECHDOCS_ENTITY,
  TECHDOCS_REF,
  Topic,
} from 'backstage-plugin-techdocs-translations-common';

// Each request here filters on one key, which every supported catalog answers
// from an index. It would scan for an OR of keys, `queryEntities` also counts,
// and before Backstage 1.49 it drops its `query` and returns everything.

const fields = [
  'kind',
  'metadata.namespace',
  'metadata.name',
  'metadata.title',
  'metadata.annotations',
  'spec.owner',
];

// The filter travels in the address, which proxies keep short.
const REFS_IN_A_FILTER = 10;

async function queryByAnnotation(
  catalog: CatalogApi,
  key: string,
  values: string[] | symbol,
  limit?: number,
): Promise<CatalogEntity[]> {
  const filter = { [`metadata.annotations.${key}`]: values };
  return (await catalog.getEntities({ filter, fields, limit })).items;
}

/** The entities that have TechDocs, up to a limit, and all whose annotations say something about their docs' languages. */
export async function queryDocumented(
  catalog: CatalogApi,
  limit?: number,
): Promise<CatalogEntity[]> {
  const own = ['origin', 'languages', 'url', 'sitefile'].map(
    name => ANNOTATION_PREFIX + name,
  );
  const answers = [
    queryByAnnotation(catalog, TECHDOCS_REF, CATALOG_FILTER_EXISTS, limit),
    ...own.map(key => queryByAnnotation(catalog, key, CATALOG_FILTER_EXISTS)),
  ];
  return (await Promise.all(answers)).flat();
}

/** The catalog ignores letter case, but each way to shorten a reference has to be spelled out. */
function spellingsOf(ref: string, topic: Topic): string[] {
  const [kind, namespace, name] = ref.split(/[:/]/);
  const withKind = [ref, `${kind}:${name}`];
  return topic === 'host'
    ? withKind
    : [...withKind, `${namespace}/${name}`, name];
}

/** The entities that may answer a question about any of some references, as far as the reader may see them. */
export async function queryAbout(
  catalog: CatalogApi,
  topic: Topic,
  entityRefs: string[],
): Promise<CatalogEntity[]> {
  if (entityRefs.length === 0) return [];
  if (topic === 'entity') {
    const { items } = await catalog.getEntitiesByRefs({ entityRefs, fields });
    return items.filter(entity => entity !== undefined);
  }
  const key = topic === 'host' ? TECHDOCS_ENTITY : `${ANNOTATION_PREFIX}origin`;
  const spellings = entityRefs
    .slice(0, REFS_IN_A_FILTER)
    .flatMap(ref => spellingsOf(ref, topic));
  const answers = await Promise.all([
    queryByAnnotation(catalog, key, spellings),
    queryAbout(catalog, topic, entityRefs.slice(REFS_IN_A_FILTER)),
  ]);
  return answers.flat();
}
