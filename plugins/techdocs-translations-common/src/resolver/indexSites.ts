import { hostOf, Site } from '../sitefiles/site';
import { Resolver } from './Resolver';

/** Sites by their addresses, and by the entities whose TechDocs hold them. */
export interface SiteIndex {
  resolver: Resolver;
  byEntity: ReadonlyMap<string | undefined, readonly Site[]>;
}

export function indexSites(sites: readonly Site[]): SiteIndex {
  const byEntity = new Map<string, Site[]>();
  for (const site of sites) {
    const host = hostOf(site);
    if (host) byEntity.set(host, [...(byEntity.get(host) ?? []), site]);
  }
  return { resolver: new Resolver(sites), byEntity };
}
