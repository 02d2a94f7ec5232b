import { joinPath } from '../address';
import { Statuses } from '../builds/build';
import { Details, PageDetails, SectionChange } from '../builds/details';
import { splitDocsAddress } from '../entityRefs';
import { listedPagePath } from '../resolver/pageLists';
import { Resolver } from '../resolver/Resolver';
import { Site } from '../sitefiles/site';
import { decodePath, encodePath, pageKey } from '../text';
import { FamilySite } from './family';

/** The statuses of a translation that was built apart from its original. */
export interface Comparison extends Statuses {
  /** By the key of a page's path in the translation. */
  changes?: ReadonlyMap<string, SectionChange[]>;
}

/** The details of a page, by its decoded path in a site. */
export function detailsOf(
  details: Details,
  site: Site,
  path: string,
): PageDetails | undefined {
  return details.get(
    pageKey(decodePath(splitDocsAddress(site.root.url)!.rest) + path),
  );
}

const digestsOf = ({ sections }: PageDetails) =>
  sections?.map(({ digest }) => digest).join('');

/** A stamp does not know the translation's sections, so one that it lacks is `changed` here. */
function judge(
  original: PageDetails | undefined,
  page: PageDetails | undefined,
): [letter: string, changes?: SectionChange[]] {
  if (!original?.sections || !page) return ['u'];
  if (digestsOf(original) === digestsOf(page)) return ['c'];
  const { stamp = '' } = page;
  if (stamp.startsWith('v1-'))
    return [stamp === original.fingerprint ? 't' : 'o'];
  if (!stamp.startsWith('v2-')) return ['u'];

  const stamped = new Set(stamp.slice(3).match(/.{4}/g));
  const changes = original.sections
    .filter(({ digest }) => !stamped.has(digest))
    .map(({ id }): SectionChange => ({ kind: 'changed', original: id }));
  original.sections.forEach(({ digest }) => stamped.delete(digest));
  // A section that both have dropped needs no work.
  const removed = Math.min(
    stamped.size - changes.length,
    (page.sections?.length ?? 0) - original.sections.length,
  );
  for (let i = 0; i < removed; i++) changes.push({ kind: 'removed' });
  return [changes.length > 0 ? 'o' : 't', changes];
}

/** Judges each page of a translation by its stamp, against the build of its origin. */
export function compareBuilds(
  resolver: Resolver,
  origin: FamilySite,
  site: FamilySite,
  [ofOrigin, ofSite]: Details[],
): Comparison {
  const pathsOf = ({ pages = [] }: Site) => pages.map(listedPagePath);
  const folder = decodePath(splitDocsAddress(origin.root.url)!.rest);
  const bySource = new Map<string | undefined, string>();
  for (const path of pathsOf(origin)) {
    const { source } = detailsOf(ofOrigin, origin, path) ?? {};
    if (source)
      bySource
        .set(source, path)
        .set(
          source.startsWith(folder) ? source.slice(folder.length) : source,
          path,
        );
  }

  const positions = new Map<string, number>();
  const changes = new Map<string, SectionChange[]>();
  const renamed: [string, string][] = [];
  const letters = pathsOf(site).map((path, position) => {
    const page = detailsOf(ofSite, site, path);
    const claimed = bySource.get(page?.originalPage);
    if (claimed !== undefined && claimed !== path)
      renamed.push([claimed, path]);

    const here = resolver.locate(joinPath(site.root.url, encodePath(path)));
    const found =
      here?.site === site ? resolver.alternateIn(origin, here) : undefined;
    const originalPath =
      claimed ??
      (found?.match === 'page'
        ? resolver.locate(found.url)?.place.path
        : undefined);
    const [letter, changed = []] = judge(
      originalPath === undefined
        ? undefined
        : detailsOf(ofOrigin, origin, originalPath),
      page,
    );
    positions.set(pageKey(path), position);
    changes.set(pageKey(path), changed);
    return letter;
  });
  return { positions, letters: letters.join(''), renamed, changes };
}
