import {
  alignSections,
  createLinkNamer,
  decodeFragment,
  decodePath,
  DifferenceKind,
  FamilySite,
  findDifferences,
  interleave,
  isVouched,
  pairPages,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { reading } from '../errors';
import { BuiltFamily } from './readFamily';
import { linksIn, Page, readPage, TREE } from './readPage';

export type PageDifference =
  | { kind: DifferenceKind; original?: string; translation?: string }
  | {
      kind: 'broken-anchor';
      original?: undefined;
      translation: string;
      href: string;
    };

export interface Comparison {
  language: string;
  /** The original's, decoded. */
  path: string;
  sections: { original: string | null; translation: string | null }[];
  differences: PageDifference[];
}

const HOST = 'http://site.invalid';

function findBrokenAnchors(
  page: Page,
  url: string,
  anchorsAt: (url: string) => Page['anchors'] | undefined,
): PageDifference[] {
  function isBroken(href: string): boolean {
    if (!URL.canParse(href, HOST + url)) return false;
    const { origin, pathname, hash } = new URL(href, HOST + url);
    const isInSite =
      origin === HOST &&
      splitDocsAddress(pathname)?.entityRef ===
        splitDocsAddress(url)!.entityRef;
    // Browsers know the first two without an anchor.
    if (!isInSite || /^#(?:top$|:~:)|^$/.test(hash)) return false;
    return anchorsAt(pathname)?.has(decodeFragment(hash)) === false;
  }
  return page.sections.flatMap(section =>
    [...new Set(linksIn(section))].filter(isBroken).map(href => ({
      kind: 'broken-anchor' as const,
      translation: section.id,
      href,
    })),
  );
}

/** Compares each translated page of one language with its original. */
export async function comparePages(
  { resolver, original, pathOf }: BuiltFamily,
  site: FamilySite,
): Promise<Comparison[]> {
  const anchors = new Map<string, Page['anchors'] | undefined>();
  function anchorsAt(url: string) {
    if (!anchors.has(url)) anchors.set(url, readPage(pathOf(url))?.anchors);
    return anchors.get(url);
  }
  const read = (url: string) =>
    reading(pathOf(url), () => readPage(pathOf(url)));

  const comparisons: Comparison[] = [];
  for (const { path, originalUrl, translationUrl } of pairPages(
    resolver,
    original,
    site,
  )) {
    const translated = translationUrl && (await read(translationUrl));
    const source = translated && (await read(originalUrl));
    if (!source) continue;
    const [a, b] = [source.sections, translated.sections];
    const partners = alignSections(a, b);
    const [ours, theirs] = [
      { sections: a, language: original.language, url: originalUrl },
      { sections: b, language: site.language, url: translationUrl },
    ].map(page => ({
      ...page,
      nameOf: createLinkNamer(resolver, original, page.url),
      isVouched: isVouched(resolver, page.url),
    }));
    comparisons.push({
      language: site.language,
      path: decodePath(path),
      sections: interleave(a, b, partners)
        .filter(pair => pair.some(section => section?.heading))
        .map(([left, right]) => ({
          original: left?.id ?? null,
          translation: right?.id ?? null,
        })),
      differences: [
        ...findDifferences(ours, theirs, partners, TREE).map(difference => ({
          kind: difference.kind,
          original: difference.original?.id,
          translation: difference.translation?.id,
        })),
        ...findBrokenAnchors(translated, translationUrl, anchorsAt),
      ],
    });
  }
  return comparisons.sort(
    (a, b) => Number(a.path > b.path) - Number(a.path < b.path),
  );
}
