import {
  entityRefToRoot,
  FamilySite,
  hostOf,
  isTranslated,
  listAlternates,
  SearchedPage,
  splitLocation,
  toSearchable,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../../api/Client';
import { fetchSearchIndex } from '../../api/searchIndex';
import { PageModel } from '../../reader/PageModel';
import { Pace } from '../../api/Pace';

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

  const own = listAlternates(family, here).find(({ id }) => id === wanted.id);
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
  const pages = new Map<string, FoundPage | undefined>();
  const pace = new Pace();

  for (const site of isApart ? [inView!.site, original.site] : [inView!.site]) {
    const root = entityRefToRoot(hostOf(site)!);
    for await (const entries of fetchSearchIndex(client, site)) {
      for (const { location, read } of entries) {
        const { path, fragment } = splitLocation(location);
        const url = root + path;
        if (!pages.has(url)) pages.set(url, toFoundPage(model, url));
        const page = pages.get(url);
        if (page) {
          const { title, text } = read();
          page.entries.push({
            fragment,
            title: toSearchable(title),
            text: toSearchable(text),
          });
        }
        if (pace.isDue) await pace.rest();
      }
    }
  }
  return [...pages.values()].filter(page => page !== undefined);
}
