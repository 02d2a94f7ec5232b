import { languageName } from '../languages/names';
import { negotiateLanguage } from '../languages/negotiate';
import { canonicalLanguage, LANGUAGE_REMEDY } from '../languages/tags';
import { Fault, isFault, quote } from '../problems';
import { parseFolder } from '../sitefiles/roots';
import { Build, pagesIn } from './build';

export interface LanguageFolder {
  language: string;
  /** Empty for the root. */
  folder: string;
}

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

/** Reads `en, ja, zh-Hant=tw`. A bad entry costs only itself, unless it is the original. */
export function parseLanguageList(text: string): {
  folders: LanguageFolder[];
  faults: Fault[];
} {
  const entries = text.split(',').filter(entry => entry.trim());
  const seen = new Set<string>();
  const parsed = entries.map((entry): LanguageFolder | Fault => {
    const [tag, folderText = tag] = entry.split('=');
    const language = canonicalLanguage(tag);
    const folder = parseFolder(folderText);
    if (!language) {
      return {
        message: `${quote(tag.trim())} is not a language tag.`,
        remedy: LANGUAGE_REMEDY,
      };
    }
    if (isFault(folder)) return folder;
    if (seen.has(language)) {
      return {
        message: `${quote(language)} is listed twice.`,
        remedy: 'List each language once.',
      };
    }
    seen.add(language);
    return { language, folder };
  });
  const folders = parsed.filter(
    (entry): entry is LanguageFolder => !isFault(entry),
  );
  return {
    folders: folders[0] === parsed[0] ? folders : [],
    faults: parsed.filter(isFault),
  };
}

/** Whether most of a folder's pages, its index aside, are pages of the original too. */
function mirrors(
  pages: readonly string[],
  folder: string,
  original: ReadonlySet<string>,
): boolean {
  const own = pagesIn(pages, folder).filter(Boolean);
  const shared = own.filter(page => original.has(page)).length;
  const enough =
    COMMON_SECTION_NAMES.test(folder) && original.size > own.length + 3 ? 2 : 1;
  return shared >= enough && shared * 2 > own.length;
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
    const originalPages = new Set(pagesIn(pages, original.folder));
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
  if (!mirrors(pages, first.folder, new Set(pages))) return inOwnFolder;
  // People list only their translations, and the root is then no copy of the first.
  return negotiateLanguage([rootLanguage], [first, ...translations])
    ? { ...atRoot, mirror: first.folder }
    : { ...inOwnFolder, isRootInDoubt: true };
}

function recordedLayout({ languages = [] }: Build): FolderLayout | undefined {
  const [original, ...translations] = languages.flatMap(
    ({ language, folder }) =>
      folder === undefined ? [] : [{ language, folder }],
  );
  return original && { original, translations, mirror: languages[0].mirror };
}

/**
 * Finds a site's language folders: as declared, else as the MkDocs plugin
 * recorded them, else from its pages.
 */
export function findFolderLayout(options: {
  docs: Build;
  /** Of the original, where nothing else says. */
  language: string;
  declared?: readonly LanguageFolder[];
  /** A page known to exist, which tells where the original is when no files are listed. */
  pathHint?: string;
}): FolderLayout | undefined {
  const { docs, language, declared, pathHint = '' } = options;
  const { pages } = docs;
  return declared?.length
    ? declaredLayout(declared, pages, pathHint, language)
    : (recordedLayout(docs) ?? (pages && detectLayout(pages, language)));
}
