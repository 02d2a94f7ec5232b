import { EntityDocs } from '../family/entityDocs';
import { describingSites } from '../family/gatherFamily';
import { SiteIndex } from '../resolver/indexSites';
import { hostOf, Site } from '../sitefiles/site';

/** Docs whose builds have to be read together, because they may be one another's translations. */
export interface DocsGroup {
  entities: EntityDocs[];
  sites: Site[];
  /** The entities among them that have a build. */
  hosts: EntityDocs[];
  /** An annotation or a sitefile speaks of their languages. */
  isDeclared: boolean;
}

/** Parts a catalog into groups. Those that are sure to have translations come first. */
export function groupDocs(
  index: SiteIndex,
  entities: Iterable<EntityDocs>,
): DocsGroup[] {
  const leaders = new Map<string, string>();
  function leaderOf(ref: string): string {
    let leader = ref;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    if (leader !== ref) leaders.set(ref, leader);
    return leader;
  }

  const described = [...entities].map(docs => {
    // An entity's links are not its docs.
    const sites = describingSites(index, { ...docs, links: [] });
    for (const other of [
      docs.origin,
      docs.techdocs?.host,
      ...sites.map(hostOf),
    ]) {
      const [own, theirs] = [docs.ref, other ?? docs.ref].map(leaderOf);
      if (own !== theirs) leaders.set(own, theirs);
    }
    return { docs, sites };
  });

  const groups = new Map<string, DocsGroup>();
  for (const { docs, sites } of described) {
    const leader = leaderOf(docs.ref);
    const group = groups.get(leader) ?? {
      entities: [],
      sites: [],
      hosts: [],
      isDeclared: false,
    };
    groups.set(leader, group);
    group.entities.push(docs);
    group.sites = [...new Set([...group.sites, ...sites])];
    if (docs.techdocs?.host === docs.ref && !docs.isDisabled)
      group.hosts.push(docs);
    group.isDeclared ||= Boolean(
      docs.origin || docs.folders.length || sites.length,
    );
  }
  return [...groups.values()]
    .filter(group => group.hosts.length > 0 || group.isDeclared)
    .sort((a, b) => Number(b.isDeclared) - Number(a.isDeclared));
}
