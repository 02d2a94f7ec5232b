import { joinPath } from '../address';
import { Statuses } from '../builds/build';
import { Details, PageDetails, SectionChange } from '../builds/details';
import { judgeByStamp } from '../builds/judgeByStamp';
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
  const verdicts = pathsOf(site).map((path, position) => {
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
    const verdict = judgeByStamp(
      originalPath === undefined
        ? undefined
        : detailsOf(ofOrigin, origin, originalPath),
      page,
    );
    positions.set(pageKey(path), position);
    changes.set(pageKey(path), verdict.changes ?? []);
    return verdict;
  });
  return {
    positions,
    letters: verdicts.map(({ letter }) => letter).join(''),
    vouched: verdicts.map(({ isVouched }) => (isVouched ? 1 : 0)).join(''),
    renamed,
    changes,
  };
}
