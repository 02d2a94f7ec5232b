import type { Entity } from '@backstage/catalog-model';
import {
  ANNOTATION_PREFIX,
  NEAR_PREFIX,
  TECHDOCS_ENTITY,
  TECHDOCS_REF,
} from './annotations';

export function isDisabled(entity: Entity): boolean {
  const value = entity.metadata.annotations?.[`${ANNOTATION_PREFIX}disabled`];
  return value?.trim().toLowerCase() === 'true';
}

/**
 * Whether an entity has docs or links that could have translations. The card
 * still renders nothing when it then finds nothing to say.
 *
 * @public
 */
export function isTranslationsAvailable(entity: Entity): boolean {
  const { annotations = {}, links = [] } = entity.metadata;
  const hasDocs = Object.keys(annotations).some(
    key =>
      key === TECHDOCS_REF || key === TECHDOCS_ENTITY || NEAR_PREFIX.test(key),
  );
  return !isDisabled(entity) && (hasDocs || links.length > 0);
}
