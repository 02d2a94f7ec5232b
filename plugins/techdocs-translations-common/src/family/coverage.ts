import { joinPath } from '../address';
import { recordedStatus, Status } from '../builds/build';
import { Finding, findingKey, Findings } from '../differences/findings';
import { listedPagePath } from '../resolver/pageLists';
import { Resolver } from '../resolver/Resolver';
import { encodePath, pageKey } from '../text';
import { FamilySite } from './family';

export interface PageToDo {
  /** Encoded, and relative to the original's root. */
  path: string;
  originalUrl: string;
  /** Absent for a missing page. */
  translationUrl?: string;
  /** Where only a comparison of the two pages shows that it needs work. */
  seenAs?: 'copy' | 'differs';
  finding?: Finding;
}

/** `translated`, `outdated` and `missing` add up to the original's pages. */
export interface Coverage {
  translated: number;
  /** Pages that differ from their originals are among these. */
  outdated: PageToDo[];
  /** Copies of the original are among these. */
  missing: PageToDo[];
  /** How many of the translated pages may be outdated without it being known. */
  ofUnknownAge: number;
  /** False where a copy of the original would be counted as translated. */
  knowsCopies: boolean;
}

/** Each page of an original, with its address and status in a translation. Empty without both page lists. */
export function pairPages(
  resolver: Resolver,
  original: FamilySite,
  translation: FamilySite,
): (PageToDo & { status?: Status })[] {
  const { statuses } = translation;
  const sources = original.recorded?.positions;
  const counted = new Set<string>();
  return ((translation.pages && original.pages) ?? []).flatMap(page => {
    const path = encodePath(listedPagePath(page));
    if (counted.has(pageKey(path))) return [];
    counted.add(pageKey(path));

    const originalUrl = joinPath(original.root.url, path);
    const located = resolver.locate(originalUrl);
    // The original's folder may hold the other languages' folders.
    if (located?.site !== original) return [];
    if (sources && !sources.has(pageKey(located.place.path))) return [];

    const { url, match } = resolver.alternateIn(translation, located);
    const alternate = match === 'page' ? resolver.locate(url) : undefined;
    // Under a shared root, the alternate may be the original's own page.
    const status =
      alternate?.site === translation
        ? statuses && recordedStatus(statuses, alternate.place.path)
        : 'missing';
    const isTranslated = status !== 'missing' && status !== 'copy';
    return {
      path,
      originalUrl,
      status,
      translationUrl: isTranslated ? url : undefined,
    };
  });
}

/** How much of an original a translation covers, where both have page lists. */
export function measureCoverage(
  resolver: Resolver,
  original: FamilySite,
  translation: FamilySite,
  findings?: Findings,
): Coverage | undefined {
  if (!original.pages || !translation.pages) return undefined;
  const coverage: Coverage = {
    translated: 0,
    outdated: [],
    missing: [],
    ofUnknownAge: 0,
    knowsCopies: translation.statuses?.letters !== undefined,
  };
  const pages = pairPages(resolver, original, translation);
  let compared = 0;
  for (const { status, ...page } of pages) {
    const finding = findings?.get(findingKey(page.translationUrl ?? ''));
    if (finding) compared++;
    if (!page.translationUrl) coverage.missing.push(page);
    else if (finding?.isCopy)
      coverage.missing.push({
        ...page,
        translationUrl: undefined,
        seenAs: 'copy',
      });
    else if (status === 'outdated')
      coverage.outdated.push({ ...page, finding });
    else if (finding?.sections.length)
      coverage.outdated.push({ ...page, finding, seenAs: 'differs' });
    else {
      coverage.translated++;
      if (status !== 'current') coverage.ofUnknownAge++;
    }
  }
  const present = pages.filter(({ translationUrl }) => translationUrl);
  coverage.knowsCopies ||= compared > 0 && compared === present.length;
  return coverage;
}
