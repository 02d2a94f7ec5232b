import {
  decodeFragment,
  decodePath,
  Details,
  detailsOf,
  entityRefToRoot,
  FamilySite,
  hostOf,
  pageKey,
  PageToDo,
  SectionChange,
  splitLocation,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../../api/Client';
import { loadDetails } from '../../api/details';
import { Pace } from '../../api/Pace';
import { fetchSearchIndex } from '../../api/searchIndex';
import { folderTitle } from '../../ui/alternateNotes';
import type { WorkListProps } from '../../ui/workList';

export interface Task extends PageToDo {
  /** Empty for a home page whose title is unknown. */
  title: string;
  sections: { kind: SectionChange['kind']; title: string }[];
  /** The translation's source, or the original's for a missing page. */
  editUrl?: string;
}

export interface Work {
  tasks: Task[];
  /** Some titles or sections are unknown because of it. */
  error?: Error;
}

const keyOf = (url: string, id = '') => `${pageKey(decodePath(url))}#${id}`;

/** Every build has a search index, and that has the titles of its pages and sections. */
async function readTitles(
  client: Client,
  site: FamilySite,
  urls: string[],
  titles: Map<string, string>,
): Promise<void> {
  const root = entityRefToRoot(hostOf(site)!);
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

/** The pages of a translation that need work, the outdated first. What cannot be fetched is left out of them. */
export async function loadWork(
  client: Client,
  { family: { resolver }, site, coverage }: WorkListProps,
): Promise<Work> {
  const [original] = resolver.familyOf(site);
  const pages = [...coverage.outdated, ...coverage.missing];
  let error: Error | undefined;
  const note = (failure: Error) => void (error ??= failure);

  const [ofOriginal, ofSite] = await Promise.all(
    [original, site].map(each =>
      each.build?.hasDetails
        ? loadDetails(client, each).catch(note)
        : undefined,
    ),
  );
  const find = (details: Details | undefined, of: FamilySite, url: string) =>
    details && detailsOf(details, of, resolver.locate(url)!.place.path);
  const changesOf = ({ translationUrl: url }: PageToDo) =>
    (url &&
      (site.statuses?.changes?.get(pageKey(resolver.locate(url)!.place.path)) ??
        find(ofSite, site, url)?.changes)) ||
    [];

  const titles = new Map<string, string>();
  const urls = pages.flatMap(page =>
    [page.originalUrl, page.translationUrl ?? []].flat(),
  );
  if (hostOf(original) && pages.length > 0)
    await readTitles(client, original, urls, titles).catch(note);

  const tasks = pages.map((page): Task => {
    const { path, originalUrl, translationUrl } = page;
    const title = titles.get(keyOf(originalUrl)) ?? (path && folderTitle(path));
    const sections = changesOf(page).map(({ kind, ...ids }) => {
      const isOwn = ids.original === undefined;
      const id = (isOwn ? ids.translation : ids.original) ?? '';
      const known = titles.get(
        keyOf(isOwn ? translationUrl! : originalUrl, id),
      );
      // A page's first heading has no entry of its own.
      const isTop =
        !isOwn &&
        find(ofOriginal, original, originalUrl)?.sections?.[0]?.id === id;
      return { kind, title: known ?? (isTop ? title : id) };
    });
    const source = translationUrl
      ? find(ofSite, site, translationUrl)
      : find(ofOriginal, original, originalUrl);
    return { ...page, title, sections, editUrl: source?.editUrl };
  });
  return { tasks, error };
}
