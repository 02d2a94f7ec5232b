import { Located, Site } from 'backstage-plugin-techdocs-translations-common';
import { EntityDocs } from './entityDocs';
import { hostOf } from './Library';
import { isPending } from './RequestCache';
import { Store } from './Store';

/** What a family is built from. */
export interface Relatives {
  entities: ReadonlyMap<string, EntityDocs>;
  /** Whole families of the library's sites. */
  sites: readonly Site[];
  /** Whether an entity that is not among `entities` must go unmentioned. */
  isWithheld(entityRef: string): boolean;
}

interface Gathered extends Relatives {
  /** The entities to ask the catalog about. Its answers may add more. */
  wanted: Set<string>;
}

/** Where an entity's `url` or `sitefile` annotation points. */
export function locateExternalDocs(
  { library, routes }: Store,
  docs: EntityDocs,
): Located | undefined {
  const located = docs.url
    ? library.resolver.locate(routes.toCanonical(docs.url))
    : undefined;
  const site = docs.sitefile ? library.resolver.site(docs.sitefile) : undefined;
  return (
    located ?? (site && { site, place: { path: '', query: [], fragment: '' } })
  );
}

/** The library's sites that describe an entity's docs or links, with their families. */
export function librarySitesOf(store: Store, docs: EntityDocs): Site[] {
  const { library, routes } = store;
  const links = docs.entity.metadata.links ?? [];
  const sites = [
    ...library.sitesOfEntity(docs.techdocs?.host ?? docs.ref),
    locateExternalDocs(store, docs)?.site,
    ...links.map(
      ({ url }) => library.resolver.locate(routes.toCanonical(url))?.site,
    ),
  ];
  return sites.flatMap(site => (site ? library.resolver.familyOf(site) : []));
}

/**
 * Walks from some entities to their relatives, as far as the catalog has
 * answered. Originals are always followed. Translations of translations cost
 * a further request, so they are followed only when `isThorough`.
 */
export function gatherRelatives(
  store: Store,
  subjects: readonly EntityDocs[],
  options: { isThorough: boolean; path: string; host?: string },
): Gathered {
  const entities = new Map<string, EntityDocs>();
  const wanted = new Set<string>();
  const sites = new Set<Site>();
  function addSites(found: readonly Site[]): void {
    for (const site of found) {
      sites.add(site);
      want(hostOf(site));
    }
  }
  function want(ref: string | undefined): void {
    if (!ref || wanted.has(ref)) return;
    wanted.add(ref);
    for (const site of store.library.sitesOfEntity(ref)) {
      addSites(store.library.resolver.familyOf(site));
    }
  }
  const add = (docs: EntityDocs) => {
    entities.set(docs.ref, docs);
    want(docs.origin);
    if (options.isThorough) want(docs.techdocs?.host);
    addSites(librarySitesOf(store, docs));
  };

  for (const subject of subjects) {
    want(subject.ref);
    add(subject);
  }
  const hostInView = options.host ?? subjects[0]?.techdocs?.host;
  want(hostInView);
  for (const ref of wanted) {
    for (const docs of store.relatives.get(ref)?.value ?? []) {
      if (entities.has(docs.ref)) continue;
      // Many entities may keep their docs in one site. Only those in view matter.
      const { host, folder = '' } = docs.techdocs ?? {};
      const isGuest = docs.ref !== ref && docs.origin !== ref;
      const isInView =
        host === hostInView &&
        (!folder || `${options.path}/`.startsWith(`${folder}/`));
      if (isGuest && !isInView) continue;
      add(docs);
      if (isGuest || options.isThorough) want(docs.ref);
    }
  }

  // An entity is withheld until the catalog shows it to this reader, or cannot say.
  const isWithheld = (ref: string) => {
    const request = store.relatives.get(ref);
    return (
      wanted.has(ref) && (isPending(request) || request?.value !== undefined)
    );
  };
  return { entities, sites: [...sites], isWithheld, wanted };
}
