import {
  findSlips,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { ConfigProblem, hostOf, Library } from '../sources/Library';

/**
 * What loads without an error and still does not work. Only the directory
 * looks for it, so that a docs page does not pay for the search.
 */
export function findLikelyMistakes(
  library: Library,
  isAbsent: (entityRef: string) => boolean,
): ConfigProblem[] {
  const { resolver } = library;
  return resolver.sites.flatMap(site => {
    const slips = findSlips(site, resolver.site(site.origin ?? ''));
    const host = hostOf(site);
    if (host && isAbsent(host)) {
      slips.push({
        path: ['entity'],
        message: `The catalog shows you no entity ${quote(host)}, so this site is not offered to you.`,
        remedy: 'Correct the reference, or register the entity.',
      });
    }
    return slips.map(slip =>
      library.describe(site, { ...slip, severity: 'warning' }),
    );
  });
}
