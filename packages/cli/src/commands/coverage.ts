import {
  decodePath,
  PageToDo,
} from 'backstage-plugin-techdocs-translations-common';
import {
  checkMinimum,
  LanguageCoverage,
  measureLanguages,
  parseMinimum,
  showPercent,
} from '../built/measureLanguages';
import { LanguageOptions, readFamily } from '../built/readFamily';
import { alignColumns, counted, printNotes, printResult } from '../output';

interface Options extends LanguageOptions {
  min?: string;
  json?: boolean;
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
        entry.language,
        String(entry.translated),
        entry.ofUnknownAge > 0 && entry.outdated.length === 0
          ? '?'
          : String(entry.outdated.length),
        String(entry.missing.length),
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
  const minimum = parseMinimum(options.min);
  const family = await readFamily(options, siteDir);
  const languages = measureLanguages(family);
  const isEmpty = languages.length === 0;

  if (options.json)
    printResult([JSON.stringify({ languages: languages.map(toCounts) })]);
  else if (!isEmpty)
    printResult(describe(languages, family.original.build?.builtAt));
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
          `note: There is no page in ${entry.emptyFolder}. If its folder has another name, write ${entry.language}=folder.`,
      ),
    ...caveatsOf(languages),
    ...checkMinimum(languages, minimum),
  ]);
}
