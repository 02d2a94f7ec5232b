import { parseAddress } from '../address';
import { canonicalLanguage, UNKNOWN_LANGUAGE } from '../languages/tags';
import { isFault } from '../problems';
import { isRecord } from '../sitefiles/fields';
import { parseFolder } from '../sitefiles/roots';
import { encodePath, pageKey } from '../text';

/** `unknown` is translated, with no claim about being up to date. */
export type Status = 'current' | 'outdated' | 'unknown' | 'copy' | 'missing';

const STATUS_LETTERS: Record<string, Status | undefined> = {
  t: 'current',
  o: 'outdated',
  u: 'unknown',
  c: 'copy',
  m: 'missing',
};

export const DETAILS_FILE = 'techdocs_translations.json';

/** What is known of the pages of one site. */
export interface Statuses {
  /** By key: the pages that have a source, as redirects and stray HTML files do not. */
  positions?: ReadonlyMap<string | undefined, number>;
  /** On a translation: a status for each position. */
  letters?: string;
  /** For each position, 1 where the page is current by a stamp that covers facts. */
  vouched?: string;
  /** The original's path and the translation's, of pages that name their original. */
  renamed?: [string, string][];
  /** A renamed page has the path of another original, so equal paths prove nothing, and every pair is listed. */
  isAllNamed?: boolean;
}

/** A language as the MkDocs plugin recorded it. */
export interface RecordedLanguage extends Statuses {
  language: string;
  /** On the original: nobody told the build its language. */
  isGuess: boolean;
  /** Absent for a language that is only a link. */
  folder?: string;
  /** A second folder that holds the original. */
  mirror?: string;
  name?: string;
  siteName?: string;
  fixedLink?: string;
}

/** What a `techdocs_metadata.json` says about a built site. */
export interface Build {
  siteName?: string;
  /** Milliseconds since 1970. */
  builtAt?: number;
  /** Encoded paths, such as `guide/install/`. Absent where the build listed no files. */
  pages?: string[];
  /** The original first. Absent without the MkDocs plugin. */
  languages?: RecordedLanguage[];
  hasDetails?: boolean;
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' && value ? value : undefined;
}

function asAddress(value: unknown): string | undefined {
  return typeof value === 'string' && parseAddress(value) ? value : undefined;
}

function asFolder(value: unknown): string | undefined {
  const folder = typeof value === 'string' ? parseFolder(value) : undefined;
  return folder === undefined || isFault(folder) ? undefined : folder;
}

function filesToPages(files: unknown): string[] | undefined {
  if (!Array.isArray(files) || files.length === 0) return undefined;
  const pages: string[] = [];
  for (const file of files) {
    if (typeof file !== 'string' || !file.endsWith('.html')) continue;
    const path = file.replace(/\\/g, '/').normalize('NFC');
    const name = path.slice(path.lastIndexOf('/') + 1);
    // Themes put their files in assets/, and so may authors their pages.
    const isOfTheme = path.startsWith('assets/') && name !== 'index.html';
    if (name === '404.html' || isOfTheme) continue;
    pages.push(
      encodePath(name === 'index.html' ? path.slice(0, -name.length) : path),
    );
  }
  return pages;
}

type Positions = Map<string | undefined, number>;
type PathPair = [original: string, own: string];

const asPath = (value: unknown) => String(value).normalize('NFC');

/** A renamed page takes its original's position. The original's path gets `ofCopy`, since static-i18n builds a copy there. */
function movePositions(
  ofOriginal: Positions,
  renamed: PathPair[],
  ofCopy: number,
): Positions {
  const positions = new Map(ofOriginal);
  for (const [original] of renamed) positions.set(pageKey(original), ofCopy);
  for (const [original, own] of renamed)
    positions.set(pageKey(own), ofOriginal.get(pageKey(original)) ?? -1);
  return positions;
}

function listUnmoved(pages: unknown[], positions: Positions): PathPair[] {
  return pages
    .map(asPath)
    .filter((path, position) => positions.get(pageKey(path)) === position)
    .map(path => [path, path]);
}

function readStatuses(
  { status, paths }: Record<string, unknown>,
  pages: unknown[],
  ofOriginal: Positions,
): Statuses {
  const letters = asText(status);
  if (!letters || !isRecord(paths)) return { positions: ofOriginal, letters };
  const renamed = Object.entries(paths).map(([original, own]): PathPair => [
    asPath(original),
    asPath(own),
  ]);
  const lettersThenCopy = `${letters}c`;
  const positions = movePositions(ofOriginal, renamed, letters.length);
  const isAllNamed = renamed.some(([, own]) => ofOriginal.has(pageKey(own)));
  return {
    positions,
    letters: lettersThenCopy,
    renamed: isAllNamed
      ? [...renamed, ...listUnmoved(pages, positions)]
      : renamed,
    isAllNamed,
  };
}

function readLanguages(translations: unknown): RecordedLanguage[] | undefined {
  if (!isRecord(translations) || translations.version !== 1) return undefined;
  const { pages, languages } = translations;
  if (!Array.isArray(pages) || !Array.isArray(languages)) return undefined;

  const positions = new Map(
    pages.map((page, position) => [
      typeof page === 'string' ? pageKey(page.normalize('NFC')) : undefined,
      position,
    ]),
  );
  const recorded = languages.map((entry): RecordedLanguage | undefined => {
    const language =
      isRecord(entry) && canonicalLanguage(asText(entry.language) ?? '');
    if (!language) return undefined;
    return {
      language,
      // Builds from before `declared` show it only by static-i18n's `name`.
      isGuess:
        ['en', UNKNOWN_LANGUAGE].includes(language) &&
        !entry.declared &&
        !entry.name,
      folder: asFolder(entry.folder),
      mirror: asFolder(entry.mirror),
      name: asText(entry.name),
      siteName: asText(entry.siteName),
      fixedLink: asAddress(entry.fixedLink),
      vouched: asText(entry.vouched),
      ...readStatuses(entry, pages, positions),
    };
  });
  return recorded[0]?.folder === undefined
    ? undefined
    : recorded.filter(entry => entry !== undefined);
}

/** The status of a page, by its decoded path inside the language's folder. */
export function recordedStatus(
  { positions, letters = '' }: Statuses,
  path: string,
): Status | undefined {
  return STATUS_LETTERS[letters[positions?.get(pageKey(path)) ?? -1]];
}

/** Publishers write it as a number or as its digits. */
function readTimestamp(stamp: unknown): number | undefined {
  const ms = typeof stamp === 'number' ? stamp : Number(asText(stamp));
  const time = new Date(ms).getTime();
  return time > 0 ? time : undefined;
}

/** Takes what it understands of TechDocs metadata, whoever wrote it. */
export function readBuild(metadata: unknown): Build {
  if (!isRecord(metadata)) return {};
  const { files } = metadata;
  const hasDetails = Array.isArray(files) && files.includes(DETAILS_FILE);
  return {
    siteName: asText(metadata.site_name),
    builtAt: readTimestamp(metadata.build_timestamp),
    pages: filesToPages(files),
    languages: readLanguages(metadata.translations),
    hasDetails: hasDetails || undefined,
  };
}

const pagesByFolder = new WeakMap<readonly string[], Map<string, string[]>>();

/** The pages in a folder, relative to it. The same list is returned each time. */
export function pagesIn(
  pages: readonly string[],
  folder: string,
): readonly string[] {
  if (!folder) return pages;
  const folders = pagesByFolder.get(pages) ?? new Map<string, string[]>();
  pagesByFolder.set(pages, folders);

  let inside = folders.get(folder);
  if (!inside) {
    const prefix = `${encodePath(folder)}/`;
    inside = pages
      .filter(page => page.startsWith(prefix))
      .map(page => page.slice(prefix.length));
    folders.set(folder, inside);
  }
  return inside;
}
