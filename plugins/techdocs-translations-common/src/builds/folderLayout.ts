import { languageName } from '../languages/names';
import { negotiateLanguage } from '../languages/negotiate';
import { canonicalLanguage, UNKNOWN_LANGUAGE } from '../languages/tags';
import { Build, pagesIn } from './build';
import { LanguageFolder } from './languageList';

/** Where the languages of one built site are. */
export interface FolderLayout {
  original: LanguageFolder;
  translations: LanguageFolder[];
  /** A second folder that holds the original. */
  mirror?: string;
  /** The root has the original's pages too, in a language that may have been left off the list. */
  isRootInDoubt?: boolean;
}

// Language tags that are more often a department or a topic.
const COMMON_SECTION_NAMES =
  /^(?:ba|bi|cs|hr|id|io|it|ml|ms|os|pa|sa|se|so|ss|tt|ts|[a-z]{3})$/i;

/**
 * Whether most of a folder's pages, its index aside, are pages of the original
 * too. The MkDocs plugin has the same rule, and folderCases.json holds both to it.
 */
function mirrors(
  pages: readonly string[],
  folder: string,
  original: readonly string[],
): boolean {
  const known = new Set(original.filter(Boolean));
  const own = pagesIn(pages, folder).filter(Boolean);
  const shared = own.filter(page => known.has(page)).length;
  const enough = COMMON_SECTION_NAMES.test(folder) && known.size > 1 ? 2 : 1;
  return shared >= enough && shared * 2 > own.length;
}

/** The pages that are in none of some folders. */
function pagesOutside(
  pages: readonly string[],
  entries: readonly LanguageFolder[],
): string[] {
  return pages.filter(
    page => !entries.some(({ folder }) => page.startsWith(`${folder}/`)),
  );
}

function topFolders(pages: readonly string[]): string[] {
  const folders = new Set(
    pages.map(page => page.slice(0, page.indexOf('/') + 1)),
  );
  return [...folders].filter(Boolean).map(folder => folder.slice(0, -1));
}

function detectLayout(
  pages: readonly string[],
  language: string,
): FolderLayout | undefined {
  const candidates = topFolders(pages).flatMap(folder => {
    const tag = canonicalLanguage(folder);
    return tag && languageName(tag, 'en') ? [{ language: tag, folder }] : [];
  });
  if (candidates.length === 0) return undefined;
  const own = negotiateLanguage([language], candidates);

  for (const original of [{ language, folder: '' }, own]) {
    if (!original) continue;
    const originalPages = original.folder
      ? pagesIn(pages, original.folder)
      : pagesOutside(pages, candidates);
    const found = candidates.filter(
      entry =>
        entry !== original && mirrors(pages, entry.folder, originalPages),
    );
    const mirror = found.find(entry => entry.language === original.language);
    const translations = found.filter(entry => entry !== mirror);
    if (translations.length > 0)
      return { original, translations, mirror: mirror?.folder };
  }
  return undefined;
}

function declaredLayout(
  [first, ...translations]: readonly LanguageFolder[],
  pages: readonly string[] | undefined,
  pathHint: string,
  rootLanguage: string,
): FolderLayout {
  const atRoot = { original: { ...first, folder: '' }, translations };
  const inOwnFolder = { original: first, translations };
  if (!first.folder) return atRoot;
  if (translations.some(({ folder }) => !folder)) return inOwnFolder;
  if (!pages)
    return `${pathHint}/`.startsWith(`${first.folder}/`) ? inOwnFolder : atRoot;
  if (pagesIn(pages, first.folder).length === 0) return atRoot;
  if (
    !mirrors(pages, first.folder, pagesOutside(pages, [first, ...translations]))
  )
    return inOwnFolder;
  // People list only their translations, and the root is then no copy of the first.
  return negotiateLanguage([rootLanguage], [first, ...translations])
    ? { ...atRoot, mirror: first.folder }
    : { ...inOwnFolder, isRootInDoubt: true };
}

/** The language of the original: as these docs declare it, and as the portal assumes it of all docs. */
interface Told {
  language?: string;
  defaultLanguage: string;
}

/** Puts what a person has said in the place of the build's guess. */
function correctGuess(layout: FolderLayout, told: Told): FolderLayout {
  const { original, mirror, translations } = layout;
  const language = told.language ?? told.defaultLanguage;
  if (negotiateLanguage([language], [original])) {
    const exact = original.folder ? original.language : language;
    return { ...layout, original: { ...original, language: exact } };
  }

  const own = negotiateLanguage([language], translations);
  const others = translations.filter(entry => entry !== own);
  if (original.folder)
    return own
      ? { original: own, translations: [original, ...others] }
      : layout;
  // The build found the root translated into the portal's language, so it is not in it.
  if (own && !told.language)
    return { ...layout, isRootInDoubt: original.language === UNKNOWN_LANGUAGE };
  if (mirror) others.push({ ...original, folder: mirror });
  return {
    original: { language, folder: '' },
    translations: others,
    mirror: own?.folder,
  };
}

function recordedLayout(
  { languages = [] }: Build,
  told: Told,
): FolderLayout | undefined {
  const [original, ...translations] = languages.flatMap(
    ({ language, folder }) =>
      folder === undefined ? [] : [{ language, folder }],
  );
  if (!original) return undefined;
  const layout = { original, translations, mirror: languages[0].mirror };
  return languages[0].isGuess ? correctGuess(layout, told) : layout;
}

/** Finds a site's language folders: as declared, else as the MkDocs plugin recorded them, else from its pages. */
export function findFolderLayout(
  options: Told & {
    build: Build;
    declared?: readonly LanguageFolder[];
    /** A page known to exist, which tells where the original is when no files are listed. */
    pathHint?: string;
  },
): FolderLayout | undefined {
  const { build, declared, pathHint = '' } = options;
  const { pages } = build;
  const language = options.language ?? options.defaultLanguage;
  return declared?.length
    ? declaredLayout(declared, pages, pathHint, language)
    : (recordedLayout(build, options) ??
        (pages && detectLayout(pages, language)));
}
