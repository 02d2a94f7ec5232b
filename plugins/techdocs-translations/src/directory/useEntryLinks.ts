import { Resolver, Site } from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { buildFamily, Family } from '../sources/buildFamily';
import { Edition } from '../sources/Editions';
import { findEntryPage, isGone } from '../sources/entryPage';
import { librarySitesOf } from '../sources/gatherRelatives';
import { hostOf } from '../sources/Library';
import { Store } from '../sources/Store';
import { useVerification } from '../sources/useFamily';
import { useStore } from '../sources/useStore';

interface EntryLink {
  edition: Edition;
  url: string;
}

function familiesIn(resolver: Resolver, listed: readonly Edition[]): Site[] {
  const sites = listed.flatMap(({ site }) => resolver.site(site.id) ?? []);
  return [...new Set(sites.flatMap(site => resolver.familyOf(site)))];
}

/** The list was made without builds, which say where the language folders really are. */
function withBuilds(store: Store, listed: readonly Edition[]): Family {
  const entities = listed.flatMap(({ entity }) => entity ?? []);
  const hosts = listed.map(({ site }) => hostOf(site));
  return buildFamily(store, {
    entities: new Map(entities.map(docs => [docs.ref, docs])),
    sites: [
      ...familiesIn(store.library.resolver, listed),
      ...entities.flatMap(docs => librarySitesOf(store, docs)),
    ],
    isWithheld: host => !hosts.includes(host),
  });
}

function listLinks(store: Store, listed: readonly Edition[]): EntryLink[] {
  const { resolver, editions } = withBuilds(store, listed);
  return familiesIn(resolver, listed).flatMap(site => {
    const edition = editions.get(site.id)!;
    if (edition.role || isGone(edition)) return [];
    const url =
      edition.fixedUrl ?? findEntryPage(resolver, edition) ?? site.root.url;
    return [{ edition, url }];
  });
}

/** A link into each language of a document, checked against its builds as they arrive. */
export function useEntryLinks(listed: readonly Edition[]): EntryLink[] {
  const { store, version } = useStore();
  useVerification(
    store,
    listed.map(edition => ({ edition })),
  );

  return useMemo(
    () =>
      listed.some(({ site }) => hostOf(site))
        ? listLinks(store, listed)
        : listed.map(edition => ({ edition, url: edition.site.root.url })),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the store's contents
    [store, version, listed],
  );
}
