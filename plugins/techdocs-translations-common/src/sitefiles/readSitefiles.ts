import { formatCount, LIMITS } from '../limits';
import { Fault, Problem, quote } from '../problems';
import { findOrphans } from './origins';
import { readSitefile, RuleCache } from './readSitefile';
import { Site } from './site';

export interface ReadSitefiles {
  /** The usable sites, in the order given. */
  sites: Site[];
  problems: Problem[];
  /** Each site's position in the list it was read from, by id. */
  positions: ReadonlyMap<string, number>;
}

/** Checks sitefiles, alone and together. A bad one costs itself and its translations. */
export function readSitefiles(
  sitefiles: readonly unknown[],
  { defersRules = false } = {},
): ReadSitefiles {
  const sites = new Map<string, Site>();
  const positions = new Map<string, number>();
  const leftOutIds = new Set<string>();
  const ruleCache: RuleCache = new Map();
  const problems: Problem[] = [];
  const addError = (index: number, fault: Fault, id?: string, field?: string) =>
    problems.push({
      severity: 'error',
      index,
      id,
      path: field ? [field] : [],
      ...fault,
    });

  if (!Array.isArray(sitefiles)) {
    addError(0, {
      message: `The sitefiles must be a list, not ${quote(sitefiles)}.`,
      remedy: 'Put them between [ and ].',
    });
    return { sites: [], problems, positions };
  }

  sitefiles.slice(0, LIMITS.sitefiles).forEach((sitefile, index) => {
    const {
      id,
      site,
      problems: own,
    } = readSitefile(sitefile, ruleCache, defersRules);
    for (const problem of own) problems.push({ ...problem, index, id });
    if (id === undefined) return;

    if (sites.has(id)) {
      const message = `An earlier sitefile has the id ${quote(id)}, and that one stays.`;
      addError(
        index,
        { message, remedy: 'Give this one an id of its own.' },
        id,
        'id',
      );
    } else if (site) {
      sites.set(id, site);
      positions.set(id, index);
    } else {
      leftOutIds.add(id);
    }
  });

  if (sitefiles.length > LIMITS.sitefiles) {
    addError(LIMITS.sitefiles, {
      message: `There are more than the limit of ${formatCount(LIMITS.sitefiles)} sitefiles; this one and those after it are left out.`,
      remedy: 'Remove those that are not used.',
    });
  }
  for (const [{ id }, fault] of findOrphans(sites, leftOutIds)) {
    addError(positions.get(id)!, fault, id, 'origin');
    sites.delete(id);
  }
  problems.sort((a, b) => a.index - b.index);
  return { sites: [...sites.values()], problems, positions };
}
