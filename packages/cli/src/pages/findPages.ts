import {
  encodePath,
  findOrphans,
  formatCount,
  LIMITS,
  pageKey,
  pagesIn,
  quote,
  Resolver,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { listPages } from '../built/readSiteDir';
import { InputError } from '../errors';
import { isFolder } from '../files/bytes';
import { printNotes } from '../output';
import { isWebAddress } from './download';

function withinLimit(count: number): void {
  if (count <= LIMITS.pages) return;
  throw new InputError({
    message: `There are more than the limit of ${formatCount(LIMITS.pages)} pages in one sitefile.`,
    remedy: 'Split the site into several sitefiles, one for each folder.',
  });
}

/** A translation whose origin is in another file still has a root of its own. */
function createLocator(sites: readonly Site[]): Resolver {
  const byId = new Map(sites.map(site => [site.id, site]));
  const orphans = findOrphans(byId);
  return new Resolver(
    [...byId.values()].map(site =>
      orphans.has(site) ? { ...site, origin: undefined } : site,
    ),
  );
}

async function pagesInSitemap(
  source: string,
  site: Site,
  neighbours: readonly Site[],
): Promise<string[]> {
  const { readSitemap } = await import('./readSitemap');
  const resolver = createLocator([...neighbours, site]);
  const pages = new Map<string, string>();
  let example: string | undefined;
  for await (const urls of readSitemap(source)) {
    example ??= urls[0];
    for (const url of urls) {
      const located = resolver.locate(url);
      if (located?.site.id !== site.id) continue;
      const { path } = located.place;
      if (!pages.has(pageKey(path))) pages.set(pageKey(path), encodePath(path));
    }
    withinLimit(pages.size);
  }
  if (pages.size > 0) return [...pages.values()];
  throw new InputError({
    message: `${source} lists no page of ${site.root.url}${example ? `; its first address is ${quote(example)}` : ''}.`,
    remedy:
      "Correct the sitefile's url or the site_url of the build, or give the built folder.",
  });
}

function pagesInFolder(folder: string, { root }: Site): string[] {
  const pages = listPages(folder);
  withinLimit(pages.length);
  if (pages.length === 0) {
    throw new InputError({
      message: `${folder} has no HTML pages.`,
      remedy: 'Give the output of the build, not its sources.',
    });
  }
  const name = root.path.split('/').pop();
  if (name && pagesIn(pages, name).length > 0) {
    printNotes([
      `warning: ${folder} has a folder ${quote(name)}. If that is what ${root.url} serves, run this again with that folder.`,
    ]);
  }
  return pages;
}

/** A site's pages, sorted. In a sitemap, those that belong to a neighbouring site are left to it. */
export async function findPages(
  source: string,
  site: Site,
  neighbours: readonly Site[],
): Promise<string[]> {
  const pages =
    !isWebAddress(source) && isFolder(source)
      ? pagesInFolder(source, site)
      : await pagesInSitemap(source, site, neighbours);
  return pages.sort();
}
