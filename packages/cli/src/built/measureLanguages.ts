import {
  Build,
  buildFamily,
  Coverage,
  EntityDocs,
  LanguageFolder,
  measureCoverage,
  splitDocsAddress,
  decodePath,
  trimSlashes,
} from 'backstage-plugin-techdocs-translations-common';

export interface LanguageCoverage extends Coverage {
  language: string;
  /** Its folder, where that has no pages. */
  emptyFolder?: string;
}

const REF = 'component:default/site';

/** The coverage of each translation in one built site, as the portal would count it. */
export function measureLanguages(
  build: Build,
  defaultLanguage: string,
  folders: LanguageFolder[] = [],
): LanguageCoverage[] {
  const docs: EntityDocs = {
    ref: REF,
    spelledRef: REF,
    title: '',
    techdocs: { host: REF, folder: '' },
    folders,
    links: [],
    isDisabled: false,
  };
  const { resolver, homes } = buildFamily({
    sites: [],
    entities: new Map([[REF, docs]]),
    builds: new Map([[REF, build]]),
    defaultLanguage,
  });
  const [original, ...translations] = resolver.familyOf(homes.get(REF)!);
  return translations.flatMap(site => {
    const coverage = !site.role && measureCoverage(resolver, original, site);
    if (!coverage) return [];
    const folder = decodePath(
      trimSlashes(splitDocsAddress(site.root.url)!.rest),
    );
    const emptyFolder = site.pages?.length ? undefined : folder;
    return [{ ...coverage, language: site.language, emptyFolder }];
  });
}
