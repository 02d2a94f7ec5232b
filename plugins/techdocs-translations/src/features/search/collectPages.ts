import {
  entityRefToRoot,
  FamilySite,
  hostOf,
  isTranslated,
  listAlternates,
  PageCollector,
  SearchedPage,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../../api/Client';
import { Pace } from '../../api/Pace';
import { fetchSearchIndex } from '../../api/searchIndex';
import { PageModel } from '../../reader/PageModel';

export interface FoundPage extends SearchedPage {
  /** Where it opens, as the resolver has it. */
  url: string;
  site: FamilySite;
}

/** How a page of an index takes part in a search in the language in view, if it does. */
function toFoundPage(
  { family, inView, view }: PageModel,
  url: string,
): FoundPage | undefined {
  const here = family.resolver.locate(url);
  if (!here || (here.site.role && here.site.role !== 'lobby')) return undefined;
  const { site } = here;
  const page = { url, site, entries: [], isTranslated: true };
  if (site.role) return hostOf(site) === view.host ? page : undefined;

  const sites = family.resolver.familyOf(site);
  // Other folders of the same build may have families of their own.
  const isElsewhere = !sites.some(({ id }) => id === inView!.id);
  if (isElsewhere && hostOf(site) !== view.host) return undefined;
  const wanted = isElsewhere
    ? (sites.find(({ language }) => language === inView!.language) ?? sites[0])
    : inView!.site;
  if (site.id !== wanted.id && site !== sites[0]) return undefined;

  const own = listAlternates(family, here, wanted).at(0);
  if (site.id === wanted.id) return own?.status === 'copy' ? undefined : page;
  if (own && isTranslated(own)) return undefined;
  // A copy keeps the reader in their language's navigation.
  return {
    ...page,
    isTranslated: false,
    ...(own?.status === 'copy' && { url: own.url, site: own.site }),
  };
}

/** The pages of the language in view, and the original's for those that it lacks. */
export async function collectPages(
  client: Client,
  model: PageModel,
): Promise<FoundPage[]> {
  const { inView, original, view } = model;
  const isApart =
    original && ![undefined, view.host].includes(hostOf(original.site));
  const pages: FoundPage[][] = [];
  const pace = new Pace();

  for (const site of isApart ? [inView!.site, original.site] : [inView!.site]) {
    const root = entityRefToRoot(hostOf(site)!);
    const collector = new PageCollector(path =>
      toFoundPage(model, root + path),
    );
    for await (const entries of fetchSearchIndex(client, site)) {
      for (const entry of entries) {
        collector.add(entry);
        if (pace.isDue) await pace.rest();
      }
    }
    pages.push(collector.pages);
  }
  return pages.flat();
}
