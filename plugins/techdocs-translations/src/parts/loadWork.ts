import {
  Coverage,
  decodeFragment,
  decodePath,
  Details,
  detailsOf,
  entityRefToRoot,
  Family,
  FamilySite,
  hostOf,
  pageKey,
  PageToDo,
  SectionChange,
  SectionFinding,
  splitLocation,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../api/Client';
import { loadDetails } from '../api/details';
import { Pace } from '../api/Pace';
import { fetchSearchIndex } from '../api/searchIndex';
import { folderTitle } from '../ui/alternateNotes';

export interface Translation {
  family: Family;
  site: FamilySite;
  coverage: Coverage;
}

export interface Task extends PageToDo {
  /** Empty for a home page whose title is unknown. */
  title: string;
  sections: { kind: SectionChange['kind'] | SectionFinding; title: string }[];
  /** The translation's source, or the original's for a missing page. */
  editUrl?: string;
}

interface Work {
  tasks: Task[];
  /** Some titles or sections are unknown because of it. */
  error?: Error;
}

const keyOf = (url: string, id = '') => `${pageKey(decodePath(url))}#${id}`;

/** Every build has a search index, and that has the titles of its pages and sections. */
async function readTitles(
  client: Client,
  site: FamilySite,
  pages: PageToDo[],
  titles: Map<string, string>,
): Promise<void> {
  const root = entityRefToRoot(hostOf(site)!);
  const urls = pages.flatMap(page => [
    page.originalUrl,
    page.translationUrl ?? page.originalUrl,
  ]);
  const wanted = new Set(urls.map(url => keyOf(url)));
  const pace = new Pace();
  for await (const entries of fetchSearchIndex(client, site)) {
    for (const { location, read } of entries) {
      const { path, fragment } = splitLocation(location);
      if (wanted.has(keyOf(root + path)))
        titles.set(
          keyOf(root + path, decodeFragment(fragment)),
          read().title.trim(),
        );
      if (pace.isDue) await pace.rest();
    }
  }
}

/** What has been fetched about a translation and its original. */
interface Known extends Translation {
  original: FamilySite;
  details: Map<FamilySite, Details>;
  titles: Map<string, string>;
}

function toTask(page: PageToDo, known: Known): Task {
  const { family, site, original, details, titles } = known;
  const { path, originalUrl, translationUrl } = page;
  const pathOf = (url: string) => family.resolver.locate(url)!.place.path;
  function recordOf(of: FamilySite, url?: string) {
    const ofSite = details.get(of);
    return ofSite && url ? detailsOf(ofSite, of, pathOf(url)) : undefined;
  }
  const ofOriginal = recordOf(original, originalUrl);
  const ofTranslation = recordOf(site, translationUrl);
  const title = titles.get(keyOf(originalUrl)) ?? (path && folderTitle(path));

  function titleOf({ original: id, translation = '' }: SectionChange): string {
    if (id === undefined)
      return titles.get(keyOf(translationUrl!, translation)) ?? translation;
    // A page's first heading has no entry of its own.
    const isTop = ofOriginal?.sections?.[0]?.id === id;
    return titles.get(keyOf(originalUrl, id)) ?? (isTop ? title : id);
  }
  const compared = translationUrl
    ? site.statuses?.changes?.get(pageKey(pathOf(translationUrl)))
    : undefined;
  const changes = compared ?? ofTranslation?.changes ?? [];
  const recorded = changes.map(each => ({
    kind: each.kind,
    title: titleOf(each),
  }));
  const seen = (page.finding?.sections ?? []).filter(
    section => !recorded.some(each => each.title === section.title),
  );
  return {
    ...page,
    title,
    sections: [...recorded, ...seen],
    editUrl: (translationUrl ? ofTranslation : ofOriginal)?.editUrl,
  };
}

/** A site may have many pages called "Overview". */
function withDistinctTitles(tasks: Task[]): Task[] {
  const counts = new Map<string, number>();
  for (const { title } of tasks)
    counts.set(title, (counts.get(title) ?? 0) + 1);
  return tasks.map(task =>
    counts.get(task.title)! > 1 && task.path
      ? { ...task, title: `${task.title} (${decodePath(task.path)})` }
      : task,
  );
}

/** The pages of a translation that need work, the outdated first. What cannot be fetched is left out of them. */
export async function loadWork(
  client: Client,
  translation: Translation,
): Promise<Work> {
  const { family, site, coverage } = translation;
  const [original] = family.resolver.familyOf(site);
  const pages = [...coverage.outdated, ...coverage.missing];
  const details = new Map<FamilySite, Details>();
  const titles = new Map<string, string>();

  const requests: Promise<unknown>[] = [original, site]
    .filter(({ build }) => build?.hasDetails)
    .map(async each => details.set(each, await loadDetails(client, each)));
  if (hostOf(original) && pages.length > 0)
    requests.push(readTitles(client, original, pages, titles));
  const outcomes = await Promise.allSettled(requests);

  const known = { ...translation, original, details, titles };
  return {
    tasks: withDistinctTitles(pages.map(page => toTask(page, known))),
    error: outcomes.find(outcome => outcome.status === 'rejected')?.reason,
  };
}
