import {
  BuiltDocs,
  Coverage,
  entityToRoot,
  findFolderLayout,
  LanguageFolder,
  measureCoverage,
  pagesIn,
  Resolver,
  SAME_PATHS,
  Site,
} from 'backstage-plugin-techdocs-translations-common';

export interface LanguageCoverage extends Coverage {
  language: string;
  /** Its folder, where that has no pages. */
  emptyFolder?: string;
}

/** The coverage of each translation in one built site. */
export function measureLanguages(
  docs: BuiltDocs & { pages: string[] },
  language: string,
  declared?: readonly LanguageFolder[],
): LanguageCoverage[] {
  // The layout drops a language without pages, which is just what --min has to catch.
  const found = findFolderLayout({ docs, language, declared });
  const named = findFolderLayout({
    docs: { ...docs, pages: undefined },
    language,
    declared,
  });
  if (!found) return [];
  const { translations } = named ?? found;

  const toSite = (
    entry: LanguageFolder,
    id: string,
    origin?: string,
  ): Site => ({
    id,
    title: id,
    language: entry.language,
    root: entityToRoot('component:default/site', entry.folder),
    origin,
    rules: origin ? SAME_PATHS : [],
    pages: pagesIn(docs.pages, entry.folder),
  });
  const original = toSite(found.original, 'original');
  const translated = translations.map((entry, i) =>
    toSite(entry, String(i), original.id),
  );

  // These folders are not measured, and their pages are not the original's either.
  const measured = new Set(
    [found.original, ...translations].map(({ folder }) => folder),
  );
  const recorded =
    docs.languages?.flatMap(({ folder, mirror }) => [folder, mirror]) ?? [];
  const others = [...new Set([found.mirror, ...recorded])].flatMap(folder =>
    folder && !measured.has(folder)
      ? [toSite({ language, folder }, `/${folder}`)]
      : [],
  );

  const recordOf = (entry: LanguageFolder) =>
    docs.languages?.find(({ folder }) => folder === entry.folder);
  const resolver = new Resolver([original, ...translated, ...others]);
  return translated.flatMap((site, i) => {
    const coverage = measureCoverage(
      resolver,
      original,
      site,
      recordOf(translations[i])?.statusOf,
      recordOf(found.original)?.hasSource,
    );
    const emptyFolder = site.pages?.length ? undefined : translations[i].folder;
    return coverage
      ? [{ ...coverage, language: site.language, emptyFolder }]
      : [];
  });
}
