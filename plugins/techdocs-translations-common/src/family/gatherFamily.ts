import { Build } from '../builds/build';
import { splitDocsAddress } from '../entityRefs';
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

/** To the catalog: which entity has a reference, which name it as their origin, and which keep their docs in it. */
export type Topic = 'entity' | 'origin' | 'host';
export type Question = `${Topic} ${string}`;

/**
 * Walks from what is in view to the sites and entities of its family, as far as
 * the catalog has answered its questions. Each answer may raise more.
 */
export function gatherFamily(
  index: SiteIndex,
  answers: ReadonlyMap<string, readonly EntityDocs[]>,
  builds: ReadonlyMap<string, Build>,
  { subjects, host: hostInView, path = '', isThorough }: Focus,
): { sites: Site[]; entities: Map<string, EntityDocs>; questions: Question[] } {
  const entities = new Map<string, EntityDocs>(
    subjects.map(docs => [docs.ref, docs]),
  );
  const questions = new Set<Question>();
  const sites = new Set<Site>();

  function addSite(site: Site): void {
    if (sites.has(site)) return;
    sites.add(site);
    ask(hostOf(site), !site.origin);
  }
  function ask(ref: string | undefined, isOrigin = false): void {
    if (!ref) return;
    if (!entities.has(ref)) questions.add(`entity ${ref}`);
    if (isOrigin || isThorough) questions.add(`origin ${ref}`);
    for (const site of index.byEntity.get(ref) ?? [])
      index.resolver.familyOf(site).forEach(addSite);
  }
  function follow(docs: EntityDocs, isOrigin: boolean): void {
    entities.set(docs.ref, docs);
    ask(docs.ref, isOrigin);
    ask(docs.origin, true);
    if (isThorough) ask(docs.techdocs?.host);
    describingSites(index, docs).forEach(addSite);
    for (const { fixedLink = '' } of builds.get(docs.ref)?.languages ?? [])
      ask(splitDocsAddress(fixedLink)?.entityRef);
  }

  function readAnswers(): void {
    for (const question of questions) {
      for (const docs of answers.get(question) ?? []) {
        // Many entities may keep their docs in one site. Only those in view matter.
        const isGuest = question.startsWith('host');
        const folder = docs.techdocs?.folder;
        const isElsewhere = folder && !`${path}/`.startsWith(`${folder}/`);
        if (!entities.has(docs.ref) && !(isGuest && isElsewhere))
          follow(docs, isGuest);
      }
    }
  }

  subjects.forEach(docs => follow(docs, true));
  ask(hostInView, true);
  if (hostInView) questions.add(`host ${hostInView}`);
  readAnswers();

  // Whether the reader may see a guest's host can wait for the menu, unless it decides whether there is one.
  const others = [...entities.values()].slice(subjects.length);
  if (others.every(({ ref, techdocs }) => techdocs?.host !== ref)) {
    others.forEach(({ techdocs }) => ask(techdocs?.host));
    readAnswers();
  }
  return { sites: [...sites], entities, questions: [...questions] };
}
