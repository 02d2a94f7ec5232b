/** As much of a catalog entity as is read here. */
export interface CatalogEntity {
  kind: string;
  metadata: {
    name: string;
    namespace?: string;
    title?: string;
    annotations?: Record<string, string>;
    links?: { url: string; title?: string }[];
  };
  spec?: { owner?: unknown };
}

export const ANNOTATION_PREFIX = 'techdocs-translations/';
/** The prefix, and the ways in which it is mistyped. */
export const NEAR_PREFIX = /^tech.?docs?.?translations?[/.]/i;
export const TECHDOCS_REF = 'backstage.io/techdocs-ref';
export const TECHDOCS_ENTITY = 'backstage.io/techdocs-entity';

export const ANNOTATION_NAMES = [
  'url',
  'sitefile',
  'language',
  'origin',
  'languages',
  'contribute',
  'disabled',
  'machine-translation',
] as const;

export type AnnotationName = (typeof ANNOTATION_NAMES)[number];

export function isDisabled({ metadata }: CatalogEntity): boolean {
  const value = metadata.annotations?.[`${ANNOTATION_PREFIX}disabled`];
  return value?.trim().toLowerCase() === 'true';
}

export function mayHaveTranslations(entity: CatalogEntity): boolean {
  const { annotations = {}, links = [] } = entity.metadata;
  const hasDocs = Object.keys(annotations).some(
    key =>
      key === TECHDOCS_REF || key === TECHDOCS_ENTITY || NEAR_PREFIX.test(key),
  );
  return !isDisabled(entity) && (hasDocs || links.length > 0);
}
