import { Family } from './buildFamily';
import { Choice, listChoices } from './choices';
import { EntityDocs } from './entityDocs';
import { Store } from './Store';

/** Another document that an entity links to. */
export interface LinkedDocument {
  title: string;
  choices: Choice[];
}

/** The entries of `metadata.links` that belong to a site, except for the entity's own docs. */
export function listLinkedDocuments(
  store: Store,
  family: Family,
  subjects: readonly EntityDocs[],
  ownChoices: readonly Choice[],
): LinkedDocument[] {
  const ownIds = new Set(
    ownChoices.flatMap(({ edition }) => [
      edition.site.id,
      edition.external?.site.id,
    ]),
  );
  const links = new Map(
    subjects
      .flatMap(({ entity }) => entity.metadata.links ?? [])
      .map(link => [link.url, link]),
  );
  return [...links.values()].flatMap(({ url, title }) => {
    const located = family.resolver.locate(store.routes.toCanonical(url));
    if (!located || (ownIds.has(located.site.id) && !located.place.path))
      return [];
    const choices = listChoices(store, family, located).map(choice => ({
      ...choice,
      isCurrent: false,
    }));
    return choices.length > 0
      ? [{ title: title ?? located.site.title, choices }]
      : [];
  });
}
