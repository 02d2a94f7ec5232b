import type { Entity } from '@backstage/catalog-model';
import { mayHaveTranslations } from 'backstage-plugin-techdocs-translations-common';

/**
 * Whether an entity has docs or links that could have translations. The card
 * still renders nothing when it then finds nothing to say.
 *
 * @public
 */
export function isTranslationsAvailable(entity: Entity): boolean {
  return mayHaveTranslations(entity);
}
