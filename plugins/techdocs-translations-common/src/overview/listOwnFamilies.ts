import { Alternate, listAlternates } from '../family/alternates';
import { Family } from '../family/family';
import { HOME } from '../rules/applyMapping';
import { hostOf } from '../sitefiles/site';

/** The home pages of each family that has translations, and a site in the portal or in the catalog. */
export function listOwnFamilies(family: Family): Alternate[][] {
  const listed = new Set<string>();
  return family.resolver.sites.flatMap(site => {
    if (site.role || listed.has(site.id) || !(site.entity ?? hostOf(site)))
      return [];
    const alternates = listAlternates(family, { site, place: HOME });
    alternates.forEach(({ id }) => listed.add(id));
    return alternates.length > 1 ? [alternates] : [];
  });
}
