import {
  alignSectionsInSteps,
  createLinkNamer,
  Difference,
  Family,
  FamilySite,
  findDifferencesInSteps,
  isVouched,
  readSectionsInSteps,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../api/Client';
import { Pace } from '../api/Pace';
import { DOM } from './place';

export interface PageToCompare {
  url: string;
  site: FamilySite;
  article: HTMLElement;
  /** The route of its docs, where TechDocs has rendered it and written that into its links. */
  route?: { root: string; canonical: string };
}

export interface Compared {
  original: Section<Node>[];
  translation: Section<Node>[];
  partners: (number | undefined)[];
  differences: Difference<Node>[];
}

/** A link into the portal as the resolver has it, and any other as it is. */
function toCanonical(
  { routes }: Client,
  href: string,
  route: PageToCompare['route'],
): string {
  const portal = window.location.origin + routes.basePath;
  const path = href.startsWith(`${portal}/`) ? href.slice(portal.length) : href;
  return route && `${path}/`.startsWith(`${route.root}/`)
    ? route.canonical + path.slice(route.root.length + 1)
    : routes.toCanonical(path);
}

/** Compares a translation with its original, and hands the thread back between the steps. */
export async function comparePages(
  client: Client,
  { resolver }: Family,
  pages: [original: PageToCompare, translation: PageToCompare],
  signal: AbortSignal,
): Promise<Compared> {
  const pace = new Pace(signal);
  // A page has just been parsed.
  await pace.rest();
  const sides = [];
  for (const { url, site, article, route } of pages) {
    const nameOf = createLinkNamer(resolver, pages[0].site, url);
    sides.push({
      sections: await pace.run(readSectionsInSteps<Node>(article, DOM)),
      language: site.language,
      isVouched: isVouched(resolver, url),
      nameOf: (href: string) => nameOf(toCanonical(client, href, route)),
    });
  }
  const [original, translation] = sides.map(({ sections }) => sections);
  const partners = await pace.run(alignSectionsInSteps(original, translation));
  const differences = await pace.run(
    findDifferencesInSteps(sides[0], sides[1], partners, DOM),
  );
  return { original, translation, partners, differences };
}
