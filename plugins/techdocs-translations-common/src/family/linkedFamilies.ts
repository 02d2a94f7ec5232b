import { Alternate, listAlternates } from './alternates';
import { EntityDocs } from './entityDocs';
import { Family } from './family';

/** A page of another family than the one in view. */
export interface TitledAlternates {
  title: string;
  alternates: Alternate[];
}

/** The entries of `metadata.links` that belong to a site, except for the entities' own docs. */
export function listLinkedFamilies(
  family: Family,
  subjects: readonly EntityDocs[],
  own: readonly Alternate[],
): TitledAlternates[] {
  const ownIds = own.flatMap(({ site }) => [site.id, site.external?.site.id]);
  const titles = new Map(
    subjects.flatMap(({ links }) => links).map(link => [link.url, link.title]),
  );
  return [...titles].flatMap(([url, title]) => {
    const here = family.resolver.locate(url);
    if (!here || (ownIds.includes(here.site.id) && !here.place.path)) return [];
    const alternates = listAlternates(family, here).map(alternate => ({
      ...alternate,
      isInView: false,
    }));
    return alternates.length
      ? [{ title: title ?? here.site.title, alternates }]
      : [];
  });
}
