import {
  distinctLanguages,
  languageKey,
  Tally,
  tallyOf,
} from 'backstage-plugin-techdocs-translations-common';
import type { Row } from '../../api/surveyGroup';
import type { createMatcher } from './createMatcher';

export interface Column {
  key: string;
  language: string;
  /** Of the chosen rows whose pages are known. Absent where there are none. */
  total?: Tally;
}

export interface Selection {
  matches: ReturnType<typeof createMatcher>;
  owner: string;
  /** A language's key. */
  language: string;
  byWork: boolean;
}

export const cellsIn = ({ cells }: Row, key: string) =>
  cells.filter(({ alternate }) => languageKey(alternate.language) === key);

const translationsOf = ({ cells }: Row, key = '') =>
  cells.filter(
    ({ alternate }) =>
      !alternate.isOriginal &&
      (!key || languageKey(alternate.language) === key),
  );

/** The languages that some rows are translated into, by their keys. */
export function languagesOf(rows: readonly Row[], key?: string) {
  return distinctLanguages(
    rows
      .flatMap(row => translationsOf(row, key))
      .map(({ alternate }) => alternate.language),
  );
}

function tallyIn(rows: readonly Row[], key: string): Tally | undefined {
  const known = rows
    .flatMap(row => translationsOf(row, key))
    .flatMap(({ coverage }) => coverage ?? []);
  return known.length > 0 ? tallyOf(known) : undefined;
}

/** The rows that the reader has asked for, in order, and a column for each language of theirs. */
export function selectRows(
  all: readonly Row[],
  { matches, owner, language, byWork }: Selection,
): { rows: Row[]; columns: Column[] } {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const rows = all
    .filter(row => {
      const sites = row.cells.map(({ alternate }) => alternate.site);
      // Docs that could not be read may have any language.
      const mayHave =
        !language || !sites.length || translationsOf(row, language).length > 0;
      return (
        mayHave &&
        (!owner || row.owners.includes(owner)) &&
        matches(
          [
            row.title,
            ...row.refs,
            ...sites.flatMap(({ id, title, root }) =>
              id === root.url ? title : [id, title],
            ),
          ],
          sites,
        )
      );
    })
    .map(row => {
      const tally = byWork ? tallyIn([row], language) : undefined;
      return { row, work: tally ? tally.outdated + tally.missing : -1 };
    })
    .sort(
      (a, b) =>
        b.work - a.work ||
        compare(a.row.title, b.row.title) ||
        compare(a.row.id, b.row.id),
    )
    .map(({ row }) => row);

  const columns = [...languagesOf(rows, language)].map(([key, tag]) => ({
    key,
    language: tag,
    total: tallyIn(rows, key),
  }));
  return { rows, columns };
}

/** A line for each translation. Counts that are unknown stay empty. */
export function toTable(
  rows: readonly Row[],
  language: string,
): (string | number)[][] {
  return [
    ['docs', 'owner', 'language', 'current', 'unknown', 'outdated', 'missing'],
    ...rows.flatMap(row =>
      translationsOf(row, language).map(({ alternate, coverage }) => [
        row.title,
        alternate.site.entity?.owner ?? '',
        alternate.language,
        ...(coverage ? Object.values(tallyOf([coverage])) : ['', '', '', '']),
      ]),
    ),
  ];
}
