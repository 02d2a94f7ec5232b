import {
  Build,
  decodePath,
  entityToRoot,
  pagesIn,
  Resolver,
  splitDocsAddress,
  trimSlashes,
} from 'backstage-plugin-techdocs-translations-common';
import { addEntityEditions } from './addEntityEditions';
import { Edition, Editions } from './Editions';
import { EntityDocs } from './entityDocs';
import { locateExternalDocs, Relatives } from './gatherRelatives';
import { hostOf } from './Library';
import { Store } from './Store';

/** What all sources together know about some entities' docs. */
export interface Family {
  resolver: Resolver;
  editions: ReadonlyMap<string, Edition>;
  /** By entity: the edition in its own language. */
  homes: ReadonlyMap<string, Edition>;
}

/** A build that is at hand, and newer than what the store may hold. */
export interface OwnBuild {
  host: string;
  build: Build;
}

/**
 * Docs inside another entity's site are a site of their own only where they
 * take part in a translation. Otherwise they are just pages of that site.
 */
function listDescribed({ entities }: Relatives): EntityDocs[] {
  const all = [...entities.values()];
  const origins = new Set(all.map(docs => docs.origin));
  const isGuest = ({ techdocs, ref }: EntityDocs) =>
    techdocs !== undefined && techdocs.host !== ref;
  const takesPart = (docs: EntityDocs) =>
    origins.has(docs.ref) ||
    docs.origin ||
    docs.folders?.length ||
    docs.url ||
    docs.sitefile;
  return [
    ...all.filter(docs => !isGuest(docs)),
    ...all.filter(docs => isGuest(docs) && takesPart(docs)),
  ];
}

/** Turns entities, their builds and the library's sitefiles into sites for one resolver. */
export function buildFamily(
  store: Store,
  relatives: Relatives,
  options: { own?: OwnBuild; path?: string } = {},
): Family {
  const { library } = store;
  const { own, path = '' } = options;
  const buildOf = (host: string) =>
    host === own?.host ? own.build : store.builds.get(host)?.value;
  const editions = new Editions();
  const homes = new Map<string, Edition>();

  relatives.sites.forEach(site => editions.add(site));

  const described = listDescribed(relatives);
  for (const docs of described) {
    const home = addEntityEditions(
      { store, editions, buildOf, pathHint: path },
      docs,
    );
    if (home) homes.set(docs.ref, home);
  }

  for (const docs of described) {
    const home = homes.get(docs.ref);
    if (!home || !docs.origin) continue;
    const isLanguageKnown =
      docs.language ||
      docs.folders?.length ||
      library.resolver.site(home.site.id) ||
      locateExternalDocs(store, docs);
    if (!isLanguageKnown) continue;
    // An original that this reader cannot see still joins its translations to one another.
    const origin =
      homes.get(docs.origin) ??
      editions.ensure(entityToRoot(docs.origin), {
        title: '',
        language: 'und',
      });
    if (origin.site.language === 'und') origin.role = 'hidden';
    editions.link(home, origin);
    if (docs.isDisabled) home.role = 'hidden';
  }

  for (const edition of editions.byId.values()) {
    const { site } = edition;
    const host = hostOf(site);
    if (!host) continue;
    const hostEntity = relatives.entities.get(host);
    if (hostEntity ? hostEntity.isDisabled : relatives.isWithheld(host))
      edition.role = 'hidden';
    edition.entity ??= hostEntity;
    edition.build = buildOf(host);
    const folder = decodePath(
      trimSlashes(splitDocsAddress(site.root.url)!.rest),
    );
    if (edition.build?.pages) site.pages = pagesIn(edition.build.pages, folder);
  }

  const sites = [...editions.byId.values()].map(({ site }) => site);
  return { resolver: new Resolver(sites), editions: editions.byId, homes };
}
