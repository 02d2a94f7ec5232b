import { LIMITS } from 'backstage-plugin-techdocs-translations-common';
import { InputError, reading } from '../errors';
import { tooLarge, writeBytes } from '../files/bytes';
import { formatFinding, isError, sortFindings } from '../findings';
import { loadSites } from '../loading/loadSites';
import { counted, linesToText, printNotes } from '../output';

function trim(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(trim);
  return typeof value === 'string' ? value.trim() : value;
}

/** The plain form of a valid sitefile, which any reader of the format takes. */
function tidy(sitefile: unknown): object {
  const fields = Object.entries(sitefile as object).flatMap(
    ([key, written]) => {
      const value = trim(written);
      if (key === '$schema' || value === null) return [];
      return [[key, key === 'rules' ? [value].flat().filter(Boolean) : value]];
    },
  );
  return Object.fromEntries(fields);
}

function toBytes(sitefiles: readonly object[]): Buffer {
  const last = sitefiles.length - 1;
  let size = '[\n]\n'.length;
  const lines = sitefiles.map((sitefile, i) => {
    const line = linesToText([
      JSON.stringify(sitefile) + (i < last ? ',' : ''),
    ]);
    size += Buffer.byteLength(line);
    if (size > LIMITS.bytes) throw tooLarge();
    return line;
  });
  return Buffer.from(`[\n${lines.join('')}]\n`);
}

export async function bundle(
  paths: string[],
  { output }: { output?: string },
): Promise<void> {
  const { entries, findings } = await loadSites(paths, output);
  printNotes(sortFindings(findings).map(formatFinding));
  if (findings.some(isError)) {
    throw new InputError({
      message: 'Nothing was written.',
      remedy: 'Mend the errors above first.',
    });
  }

  const sitefiles = entries.map(({ sitefile }) => tidy(sitefile));
  const bytes = await reading('The bundle', () => toBytes(sitefiles));
  if (output === undefined) {
    process.stdout.write(bytes);
  } else {
    await reading(output, () => writeBytes(output, bytes));
    printNotes([
      `Wrote ${counted(sitefiles.length, 'sitefile')} to ${output}.`,
    ]);
  }
}
