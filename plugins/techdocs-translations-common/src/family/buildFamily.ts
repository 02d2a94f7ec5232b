import { pagesIn } from '../builds/build';
import { splitDocsAddress } from '../entityRefs';
import { UNKNOWN_LANGUAGE } from '../languages/tags';
import { isFault } from '../problems';
import { Resolver } from '../resolver/Resolver';
import { entityToRoot, urlToRoot } from '../sitefiles/roots';
import { decodePath, trimSlashes } from '../text';
import { addTechDocs } from './addTechDocs';
import { applyStatuses } from './applyStatuses';
import { EntityDocs, locateExternalDocs } from './entityDocs';
import { Family, FamilyInput, FamilySite } from './family';
import { SiteSet } from './SiteSet';

/**
 * Docs inside another entity's site are a site of their own only where they
 * take part in a translation. Otherwise they are just pages of that site.
 */
function listWithSites(all: EntityDocs[]): EntityDocs[] {
  const origins = new Set(all.map(docs => docs.origin));
  const isGuest = ({ techdocs, ref }: EntityDocs) =>
    techdocs !== undefined && techdocs.host !== ref;
  const takesPart = ({ ref, origin, folders, url, sitefile }: EntityDocs) =>
    origins.has(ref) || origin || folders.length || url || sitefile;
  return [
    ...all.filter(docs => !isGuest(docs)),
    ...all.filter(docs => isGuest(docs) && takesPart(docs)),
  ];
}

/** Adds the sites of an entity's docs, and returns the one in the entity's own language. */
function addEntity(
  sites: SiteSet,
  input: FamilyInput,
  sitefiles: Resolver,
  docs: EntityDocs,
): FamilySite | undefined {
  const external = locateExternalDocs(sitefiles, docs);
  const language = docs.language ?? external?.site.language;
  if (docs.techdocs) {
    const site = addTechDocs(sites, input, docs, language);
    site.external ??= external;
    return site;
  }
  if (external) return sites.add(external.site);

  const root = urlToRoot(docs.url ?? '');
  if (isFault(root)) return undefined;
  const site = sites.ensure(
    root,
    docs.title,
    language ?? input.defaultLanguage,
  );
  site.entity ??= docs;
  site.contribute ??= docs.contribute;
  return site;
}

function addBuild(site: FamilySite, input: FamilyInput): void {
  const inPortal = splitDocsAddress(site.root.url);
  if (!inPortal) {
    site.isChecking = input.outlined?.has(site.id);
    return;
  }
  const { entityRef: host, rest } = inPortal;
  const entity = input.entities.get(host);
  if (entity ? entity.isDisabled : input.withheld?.has(host))
    site.role = 'hidden';
  site.entity ??= entity;
  site.build = input.builds.get(host);
  site.isChecking = !site.build;
  if (site.build?.pages)
    site.pages = pagesIn(site.build.pages, decodePath(trimSlashes(rest)));
}

/** Turns sitefiles, entities and builds into sites for one resolver. */
export function buildFamily(input: FamilyInput): Family {
  const sitefiles = new Resolver(input.sites);
  const sites = new SiteSet();
  input.sites.forEach(site => sites.add(site));

  const homes = new Map<string, FamilySite>();
  const entities = listWithSites([...input.entities.values()]);
  for (const docs of entities) {
    const home = addEntity(sites, input, sitefiles, docs);
    if (home) homes.set(docs.ref, home);
  }

  for (const docs of entities) {
    const home = homes.get(docs.ref);
    if (!home || !docs.origin) continue;
    const isLanguageKnown =
      docs.language ||
      docs.folders.length ||
      sitefiles.site(home.id) ||
      locateExternalDocs(sitefiles, docs);
    if (!isLanguageKnown) continue;
    // An original that this reader cannot see still joins its translations to one another.
    const origin =
      homes.get(docs.origin) ??
      sites.ensure(entityToRoot(docs.origin), '', UNKNOWN_LANGUAGE);
    if (origin.language === UNKNOWN_LANGUAGE && !origin.entity)
      origin.role = 'hidden';
    sites.link(home, origin);
    if (docs.isDisabled) home.role = 'hidden';
  }

  sites.byId.forEach(site => addBuild(site, input));
  for (const site of sites.byId.values()) {
    if (site.origin) applyStatuses(site, sites.byId.get(site.origin)!, input);
  }
  return { resolver: new Resolver([...sites.byId.values()]), homes };
}
