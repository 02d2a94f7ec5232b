import {
  isRecord,
  quote,
  readSitefile,
} from 'backstage-plugin-techdocs-translations-common';
import { InputError, reading, UsageError } from '../errors';
import { isFolder, writeBytes } from '../files/bytes';
import { encode } from '../files/encoding';
import { valueAt } from '../files/syntax';
import { formatFinding, isError, sortFindings } from '../findings';
import { problemToFinding } from '../loading/Entry';
import { readEntries } from '../loading/readEntries';
import { counted, printNotes, printResult } from '../output';
import { findPages } from '../pages/findPages';
import { insertPages } from '../pages/insertPages';

const SHOWN_IDS = 20;

function pickIndex(
  ids: readonly (string | undefined)[],
  file: string,
  id?: string,
): number {
  if (id === undefined && ids.length === 1) return 0;
  if (id !== undefined && ids.includes(id)) return ids.indexOf(id);
  if (ids.length === 0) throw new UsageError(`${file} holds no sitefile.`);
  const known = ids.filter(Boolean).slice(0, SHOWN_IDS).map(quote).join(', ');
  const problem =
    id === undefined
      ? 'holds several sitefiles'
      : `has no sitefile ${quote(id)}`;
  throw new UsageError(
    `${file} ${problem}. Choose one with --id: ${known}${ids.length > SHOWN_IDS ? ', ...' : '.'}`,
  );
}

function unchanged(): InputError {
  return new InputError({
    message: 'Nothing was changed.',
    remedy: 'Mend the errors above first.',
  });
}

export async function pages(
  path: string,
  options: { from: string; id?: string },
): Promise<void> {
  if (isFolder(path))
    throw new UsageError(
      `${path} is a folder. Give the file that holds the sitefile.`,
    );
  const { entries, findings } = await readEntries([path]);
  printNotes(sortFindings(findings).map(formatFinding));
  if (findings.some(isError)) throw unchanged();

  // The old list is about to go, so a mistake in it is no obstacle.
  const read = entries.map(({ sitefile }) =>
    readSitefile(
      isRecord(sitefile) ? { ...sitefile, pages: undefined } : sitefile,
    ),
  );
  const index = pickIndex(
    read.map(({ id }) => id),
    path,
    options.id,
  );
  const { id, site, problems } = read[index];
  if (!site) {
    printNotes(
      problems.map(problem =>
        formatFinding(problemToFinding({ ...problem, index, id }, entries)),
      ),
    );
    throw unchanged();
  }

  const found = await findPages(
    options.from,
    site,
    read.flatMap(other => other.site ?? []),
  );
  const { file, path: place } = entries[index].spotOf([]);
  const summary = `${counted(found.length, 'page')} of ${site.id}`;
  if (
    JSON.stringify(valueAt(file.value, [...place, 'pages'])) ===
    JSON.stringify(found)
  ) {
    printResult([`${file.name} already has the ${summary}.`]);
    return;
  }
  await reading(file.name, () => {
    const text = insertPages(file, place, found);
    writeBytes(file.path, encode({ ...file.content, text }));
  });
  printResult([`Wrote ${summary} to ${file.name}.`]);
}
