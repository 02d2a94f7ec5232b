import { useEffect } from 'react';
import { buildFamily, Family } from '../sources/buildFamily';
import { Edition } from '../sources/Editions';
import { findEntryPage, isGone } from '../sources/entryPage';
import { librarySitesOf } from '../sources/gatherRelatives';
import { hostOf } from '../sources/Library';
import { Store } from '../sources/Store';
import { useStore } from '../sources/useStore';

interface EntryLink {
  edition: Edition;
  url: string;
}

/** The list was made without builds, which say where the language folders really are. */
function withBuilds(store: Store, listed: readonly Edition[]): Family {
  const { resolver } = store.library;
  const entities = listed.flatMap(({ entity }) => entity ?? []);
  const hosts = listed.map(({ site }) => hostOf(site));
  return buildFamily(store, {
    entities: new Map(entities.map(docs => [docs.ref, docs])),
    sites: [
      ...listed.flatMap(({ site }) => {
        const described = resolver.site(site.id);
        return described ? resolver.familyOf(described) : [];
      }),
      ...entities.flatMap(docs => librarySitesOf(store, docs)),
    ],
    isWithheld: host => !hosts.includes(host),
  });
}

function listLinks(store: Store, listed: readonly Edition[]): EntryLink[] {
  const { resolver, editions } = withBuilds(store, listed);
  const sites = listed.flatMap(({ site }) => {
    const built = resolver.site(site.id);
    return built ? resolver.familyOf(built) : [];
  });
  return [...new Set(sites)].flatMap(site => {
    const edition = editions.get(site.id)!;
    if (edition.role || isGone(edition)) return [];
    const url =
      edition.fixedUrl ?? findEntryPage(resolver, edition) ?? site.root.url;
    return [{ edition, url }];
  });
}

/** A link into each language of a document, checked against its builds as they arrive. */
export function useEntryLinks(listed: readonly Edition[]): EntryLink[] {
  const { store } = useStore();

  useEffect(() => {
    for (const { site, entity } of listed) {
      const host = hostOf(site);
      if (host) store.loadBuild(store.spell(host, entity));
    }
  }, [store, listed]);

  return listed.some(({ site }) => hostOf(site))
    ? listLinks(store, listed)
    : listed.map(edition => ({ edition, url: edition.site.root.url }));
}
