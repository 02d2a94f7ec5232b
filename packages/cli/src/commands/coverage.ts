import {
  canonicalLanguage,
  decodePath,
  LANGUAGE_REMEDY,
  LanguageFolder,
  PageToDo,
  parseLanguageList,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { LanguageCoverage, measureLanguages } from '../built/measureLanguages';
import { readSiteDir } from '../built/readSiteDir';
import { UsageError } from '../errors';
import { isFolder } from '../files/bytes';
import { alignColumns, counted, printNotes, printResult } from '../output';

interface Options {
  min?: string;
  languages?: string;
  language: string;
  json?: boolean;
}

function parseMinimum(text: string): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw new UsageError(
    `--min takes a percentage from 0 to 100, not ${quote(text)}.`,
  );
}

function parseLanguages(text: string): LanguageFolder[] {
  const { folders, faults } = parseLanguageList(text);
  const problems = faults.map(({ message, remedy }) => `${message} ${remedy}`);
  if (problems.length > 0)
    throw new UsageError(`--languages: ${problems.join(' ')}`);
  if (folders.length > 1) return folders;
  throw new UsageError(
    '--languages takes the original and its translations, as in "en, ja".',
  );
}

function percentOf({
  translated,
  outdated,
  missing,
}: LanguageCoverage): number {
  return (
    (translated * 100) / (translated + outdated.length + missing.length) || 0
  );
}

/** Rounded down, so that 100% means every page. */
function showPercent(entry: LanguageCoverage): string {
  return `${Math.floor(percentOf(entry) * 10) / 10}%`;
}

function toCounts({
  language,
  translated,
  outdated,
  missing,
}: LanguageCoverage) {
  return {
    language,
    translated,
    outdated: outdated.length,
    missing: missing.length,
  };
}

function describe(
  languages: readonly LanguageCoverage[],
  builtAt?: number,
): string[] {
  const list = (heading: string, pages: readonly PageToDo[]) =>
    pages.length > 0
      ? [
          '',
          heading,
          ...pages.map(({ path }) => `  /${decodePath(path)}`).sort(),
        ]
      : [];
  return [
    ...alignColumns([
      ['Language', 'Translated', 'Outdated', 'Missing', 'Coverage'],
      ...languages.map(entry => [
        ...Object.values(toCounts(entry)).map(String),
        showPercent(entry),
      ]),
    ]),
    ...(builtAt ? ['', `Built ${new Date(builtAt).toISOString()}`] : []),
    ...languages.flatMap(({ language, outdated, missing }) => [
      ...list(`Outdated in ${language}:`, outdated),
      ...list(`Missing in ${language}:`, missing),
    ]),
  ];
}

function caveatsOf(languages: readonly LanguageCoverage[]): string[] {
  const doubtful = languages.filter(({ ofUnknownAge }) => ofUnknownAge > 0);
  const blind = doubtful
    .filter(({ knowsCopies }) => !knowsCopies)
    .map(({ language }) => language);
  const caveats = doubtful
    .filter(({ knowsCopies }) => knowsCopies)
    .map(
      ({ language, ofUnknownAge }) =>
        `note: Cannot tell the age of ${counted(ofUnknownAge, 'translated page')} in ${language}. Add fingerprints, or build with the whole git history.`,
    );
  if (blind.length === 0) return caveats;
  return [
    ...caveats,
    `note: Cannot tell copies of the original or outdated pages from translations in ${blind.join(', ')}, so every page that exists counts as translated. Build with the techdocs-translations MkDocs plugin.`,
  ];
}

export async function coverage(
  siteDir: string,
  options: Options,
): Promise<void> {
  const minimum = options.min === undefined ? 0 : parseMinimum(options.min);
  const declared =
    options.languages === undefined
      ? undefined
      : parseLanguages(options.languages);
  const language = canonicalLanguage(options.language);
  if (!language) {
    throw new UsageError(
      `--language: ${quote(options.language)} is not a language tag. ${LANGUAGE_REMEDY}`,
    );
  }
  const docs = isFolder(siteDir) ? await readSiteDir(siteDir) : undefined;
  if (!docs?.pages.length) {
    throw new UsageError(
      `${siteDir} is not a folder with HTML pages. Give the output of mkdocs build, usually site.`,
    );
  }

  const languages = measureLanguages(docs, language, declared);
  const below = languages.filter(entry => percentOf(entry) < minimum);
  const isEmpty = languages.length === 0;
  if (below.length > 0 || (isEmpty && minimum > 0)) process.exitCode = 1;

  if (options.json)
    printResult([JSON.stringify({ languages: languages.map(toCounts) })]);
  else if (!isEmpty) printResult(describe(languages, docs.builtAt));
  printNotes([
    ...(isEmpty
      ? [
          `No translation was found in ${siteDir}. Name its language folders, as in --languages "en, ja".`,
        ]
      : []),
    ...languages
      .filter(({ emptyFolder }) => emptyFolder)
      .map(
        entry =>
          `note: There is no page in ${entry.emptyFolder}/. If its folder has another name, write ${entry.language}=folder.`,
      ),
    ...caveatsOf(languages),
    ...below.map(
      entry =>
        `error: ${entry.language} is at ${showPercent(entry)}, below the minimum of ${minimum}%.`,
    ),
  ]);
}
