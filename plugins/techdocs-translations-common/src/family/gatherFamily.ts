import { SiteIndex } from '../resolver/indexSites';
import { hostOf, Site } from '../sitefiles/site';
import { EntityDocs, locateExternalDocs } from './entityDocs';

/** The sitefiles' sites that describe an entity's docs or links, with their families. */
export function describingSites(
  { resolver, byEntity }: SiteIndex,
  docs: EntityDocs,
): Site[] {
  return [
    ...(byEntity.get(docs.techdocs?.host ?? docs.ref) ?? []),
    locateExternalDocs(resolver, docs)?.site,
    ...docs.links.map(({ url }) => resolver.locate(url)?.site),
  ].flatMap(site => (site ? resolver.familyOf(site) : []));
}

export interface Focus {
  /** The entities in view. */
  subjects: readonly EntityDocs[];
  /** The entity whose TechDocs are in view, and the decoded path in them. */
  host?: string;
  path?: string;
  /** Translations of translations cost a further request, so they are followed only when this is set. */
  isThorough: boolean;
}

/**
 * Walks from what is in view to the sites and entities of its family, as far as
 * the catalog has answered. `answers` holds, by entity, those that concern it.
 * `wanted` are the entities to ask about, and their answers may add more.
 */
export function gatherFamily(
  index: SiteIndex,
  answers: ReadonlyMap<string, readonly EntityDocs[]>,
  { subjects, host: hostInView, path = '', isThorough }: Focus,
): { sites: Site[]; entities: Map<string, EntityDocs>; wanted: string[] } {
  const entities = new Map<string, EntityDocs>();
  const wanted = new Set<string>();
  const sites = new Set<Site>();

  function addSite(site: Site): void {
    sites.add(site);
    want(hostOf(site));
  }
  function want(ref: string | undefined): void {
    if (!ref || wanted.has(ref)) return;
    wanted.add(ref);
    for (const site of index.byEntity.get(ref) ?? [])
      index.resolver.familyOf(site).forEach(addSite);
  }
  function addEntity(docs: EntityDocs): void {
    entities.set(docs.ref, docs);
    want(docs.origin);
    if (isThorough) want(docs.techdocs?.host);
    describingSites(index, docs).forEach(addSite);
  }

  for (const subject of subjects) {
    want(subject.ref);
    addEntity(subject);
  }
  want(hostInView);
  for (const ref of wanted) {
    for (const docs of answers.get(ref) ?? []) {
      // Many entities may keep their docs in one site. Only those in view matter.
      const { host, folder = '' } = docs.techdocs ?? {};
      const isGuest = docs.ref !== ref && docs.origin !== ref;
      const isInView =
        host === hostInView && (!folder || `${path}/`.startsWith(`${folder}/`));
      if (entities.has(docs.ref) || (isGuest && !isInView)) continue;
      addEntity(docs);
      if (isGuest || isThorough) want(docs.ref);
    }
  }
  return { sites: [...sites], entities, wanted: [...wanted] };
}
