import {
  comparePages,
  Comparison,
  PageDifference,
} from '../built/comparePages';
import {
  checkMinimum,
  measureLanguages,
  parseMinimum,
} from '../built/measureLanguages';
import { LanguageOptions, readFamily } from '../built/readFamily';
import { counted, printNotes, printResult } from '../output';

interface Options extends LanguageOptions {
  min?: string;
  strict?: boolean;
  json?: boolean;
}

function describe(difference: PageDifference): string {
  const { kind, original, translation } = difference;
  const id = original ?? translation;
  const where = id ? `#${id}` : 'the top';
  if (kind === 'broken-anchor')
    return `${where}: the link to ${difference.href} leads to an anchor that its page lacks`;
  if (kind === 'copy') return 'the page is still the original’s text';
  const what = {
    'untranslated-section': 'this section is still the original’s text',
    'missing-section': 'the translation lacks this section',
    'extra-section': 'the original lacks this section',
    'different-code': 'a code block is missing, or differs beyond its comments',
    'extra-code': 'the original lacks a code block',
    'different-inline-code': 'a name in inline code is on one side only',
    'different-number': 'a number of the original is missing',
    'different-link': 'a link is on one side only, or leads elsewhere',
    'different-list': 'the lists have different numbers of items',
    'different-table': 'the tables have different numbers of rows or columns',
    'different-tabs': 'the numbers of tabs differ',
    'different-admonition': 'an admonition is of a more or a less grave kind',
    'missing-paragraph': 'a paragraph is missing',
    'missing-admonition': 'an admonition is missing',
    'different-image': 'an image is another one',
    'missing-image': 'an image is missing',
  };
  return `${where}: ${what[kind]}`;
}

export async function compare(
  siteDir: string,
  translationDir: string | undefined,
  options: Options,
): Promise<void> {
  const minimum = parseMinimum(options.min);
  const family = await readFamily(options, siteDir, translationDir);
  const pages: Comparison[] = [];
  for (const site of family.translations)
    pages.push(...(await comparePages(family, site)));

  const differing = pages.filter(({ differences }) => differences.length > 0);
  // With nothing compared, a strict run has proved nothing.
  if (options.strict && (differing.length > 0 || pages.length === 0))
    process.exitCode = 1;
  printResult(
    options.json
      ? [JSON.stringify({ pages })]
      : [
          ...differing.flatMap(({ language, path, differences }) => [
            `${language} /${path}`,
            ...differences.map(difference => `  ${describe(difference)}`),
            '',
          ]),
          `${counted(pages.length, 'translated page')} compared, ${differing.length} with differences.`,
        ],
  );
  printNotes([
    ...(pages.length === 0
      ? [
          `No translated page was found. Name the languages, as in --languages "en, ja".`,
        ]
      : []),
    ...checkMinimum(measureLanguages(family), minimum),
  ]);
}
