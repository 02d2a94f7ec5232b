export const ANNOTATION_PREFIX = 'techdocs-translations/';

/** The prefix, and the ways in which it is mistyped. */
export const NEAR_PREFIX = /^tech.?docs?.?translations?[/.]/i;
export const TECHDOCS_REF = 'backstage.io/techdocs-ref';
export const TECHDOCS_ENTITY = 'backstage.io/techdocs-entity';
export const TECHDOCS_ENTITY_PATH = 'backstage.io/techdocs-entity-path';
