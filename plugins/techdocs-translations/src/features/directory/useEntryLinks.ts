import {
  buildFamily,
  describingSites,
  FamilySite,
  findEntryPage,
  hostOf,
  isGone,
  Resolver,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useKnown, useVerification } from '../../api/useFamily';

function withFamilies<S extends Site>(
  resolver: Resolver<S>,
  listed: readonly Site[],
): S[] {
  const sites = listed.flatMap(({ id }) => resolver.site(id) ?? []);
  return [...new Set(sites.flatMap(site => resolver.familyOf(site)))];
}

/** A link into each language of a family, checked against its builds as they arrive. */
export function useEntryLinks(listed: readonly FamilySite[]) {
  const index = useCell(useClient().sitefiles.state);
  const known = useKnown();
  useVerification(listed.map(site => ({ site })));

  return useMemo(() => {
    const hosts = listed.map(hostOf);
    if (!hosts.some(Boolean))
      return listed.map(site => ({ site, url: site.root.url }));

    // The list was made without builds, which say where the language folders really are.
    const entities = listed.flatMap(({ entity }) => entity ?? []);
    const sites = [
      ...withFamilies(index.resolver, listed),
      ...entities.flatMap(docs => describingSites(index, docs)),
    ];
    const family = buildFamily({
      ...known,
      sites,
      entities: new Map(entities.map(docs => [docs.ref, docs])),
      withheld: new Set(
        sites.map(hostOf).filter(host => !hosts.includes(host)),
      ),
    });
    return withFamilies(family.resolver, listed)
      .filter(site => !site.role && !isGone(site))
      .map(site => ({
        site,
        url: site.fixedUrl ?? findEntryPage(family, site) ?? site.root.url,
      }));
  }, [index, known, listed]);
}
