import {
  findSlips,
  hostOf,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import {
  checkRules,
  ConfigProblem,
  describe,
  SitefilesState,
} from '../../api/Sitefiles';

/**
 * All that is wrong with the sitefiles, and what loads without an error and
 * still does not work. A docs page does not pay for this search.
 */
export function findProblems(
  state: SitefilesState,
  absent?: ReadonlySet<string>,
): ConfigProblem[] {
  const { resolver, problems, entryOf } = state;
  const likely = resolver.sites.flatMap(site => {
    const slips = findSlips(site, resolver.site(site.origin ?? ''));
    const host = hostOf(site);
    if (host && absent?.has(host)) {
      slips.push({
        path: ['entity'],
        message: `The catalog shows you no entity ${quote(host)}, so this site is not offered to you.`,
        remedy: 'Correct the reference, or register the entity.',
      });
    }
    const { id } = site;
    return slips.map(slip =>
      describe({ ...slip, id, severity: 'warning' }, entryOf(id)!),
    );
  });
  return [...problems, ...checkRules(state, resolver.sites), ...likely];
}
