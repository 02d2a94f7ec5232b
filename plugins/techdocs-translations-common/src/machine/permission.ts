import { splitDocsAddress } from '../entityRefs';
import { Alternate } from '../family/alternates';
import { EntityDocs } from '../family/entityDocs';
import { Family, FamilySite } from '../family/family';
import { Question } from '../family/gatherFamily';
import { hostOf } from '../sitefiles/site';
import { decodePath } from '../text';

/** Where some docs' text may go. */
export type Permission = 'anywhere' | 'device' | 'nowhere';

export interface PermissionInput {
  family: Family;
  /** The entities in view, and the resolver's address of the page in view. */
  subjects: readonly EntityDocs[];
  address: string;
  alternates: readonly Alternate[];
  /** The one whose text would be sent. */
  source?: Alternate;
  answerTo(question: Question): readonly EntityDocs[] | undefined;
}

export interface PermissionFinding {
  /** Absent while it depends on the open questions. */
  permission?: Permission;
  openQuestions: Question[];
  /** Entities with a say that the catalog does not show to this reader. */
  unseen: string[];
}

/** A value that cannot be read forbids it: whoever wrote it wanted some limit. */
function strictestOf(entities: readonly EntityDocs[]): Permission {
  const limits = entities
    .map(docs => docs.machineTranslation)
    .filter(value => value && value !== 'true');
  if (limits.length === 0) return 'anywhere';
  return limits.every(value => value === 'browser') ? 'device' : 'nowhere';
}

/** What the annotations allow for a page: those of each entity that has the page, or an original of it, in its docs. */
export function findPermission(input: PermissionInput): PermissionFinding {
  const { family, subjects, address, alternates, source, answerTo } = input;
  const entities = new Map<string, EntityDocs>();
  const sites = new Set<FamilySite>();
  const openQuestions = new Set<Question>();
  const unseen = new Set<string>();

  function ask(question: Question) {
    const answer = answerTo(question);
    if (!answer) openQuestions.add(question);
    return answer;
  }

  function addRef(ref: string | undefined): void {
    if (!ref) return;
    const atHand =
      subjects.find(docs => docs.ref === ref) ?? family.homes.get(ref)?.entity;
    const found = atHand?.ref === ref ? [atHand] : ask(`entity ${ref}`);
    if (found?.length === 0) unseen.add(ref);
    found?.forEach(addEntity);
  }

  function addEntity(docs: EntityDocs): void {
    if (entities.has(docs.ref)) return;
    entities.set(docs.ref, docs);
    addRef(docs.origin);
    addRef(docs.techdocs?.host);
    addSite(family.homes.get(docs.ref));
  }

  function addSite(site: FamilySite | undefined): void {
    if (!site || sites.has(site)) return;
    sites.add(site);
    if (site.entity) addEntity(site.entity);
    addRef(hostOf(site));
    addGuests(alternates.find(({ id }) => id === site.id)?.url ?? '');
    addSite(family.resolver.site(site.origin ?? ''));
  }

  /** The entities that keep their docs in the folder of another's which holds a page. */
  function addGuests(url: string): void {
    const page = splitDocsAddress(url);
    if (!page) return;
    const path = `${decodePath(page.rest.split(/[?#]/)[0])}/`;
    for (const guest of ask(`host ${page.entityRef}`) ?? []) {
      const folder = guest.techdocs?.folder;
      if (!folder || path.startsWith(`${folder}/`)) addEntity(guest);
    }
  }

  subjects.forEach(addEntity);
  addGuests(address);
  addSite(source?.site);

  const strictest =
    unseen.size > 0 ? 'nowhere' : strictestOf([...entities.values()]);
  const isSettled = strictest === 'nowhere' || openQuestions.size === 0;
  return {
    permission: isSettled ? strictest : undefined,
    openQuestions: [...openQuestions],
    unseen: [...unseen],
  };
}
