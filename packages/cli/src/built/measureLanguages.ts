import {
  Coverage,
  decodePath,
  measureCoverage,
  quote,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { UsageError } from '../errors';
import { BuiltFamily } from './readFamily';

export interface LanguageCoverage extends Coverage {
  language: string;
  /** Its folder, where that has no pages. */
  emptyFolder?: string;
}

export function measureLanguages({
  resolver,
  original,
  translations,
}: BuiltFamily): LanguageCoverage[] {
  return translations.map(site => ({
    ...measureCoverage(resolver, original, site)!,
    language: site.language,
    emptyFolder: site.pages?.length
      ? undefined
      : decodePath(splitDocsAddress(site.root.url)!.rest),
  }));
}

export function parseMinimum(text = '0'): number {
  const percent = /^\d+(?:\.\d+)?%?$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return percent;
  throw new UsageError(
    `--min takes a percentage from 0 to 100, not ${quote(text)}.`,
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
export function showPercent(entry: LanguageCoverage): string {
  return `${Math.floor(percentOf(entry) * 10) / 10}%`;
}

/** Fails the command where a language is below the minimum, and returns the reasons. */
export function checkMinimum(
  languages: readonly LanguageCoverage[],
  minimum: number,
): string[] {
  const below = languages.filter(entry => percentOf(entry) < minimum);
  if (below.length > 0 || (languages.length === 0 && minimum > 0))
    process.exitCode = 1;
  return below.map(
    entry =>
      `error: ${entry.language} is at ${showPercent(entry)}, below the minimum of ${minimum}%.`,
  );
}
