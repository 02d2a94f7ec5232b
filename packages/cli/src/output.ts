import { formatCount } from 'backstage-plugin-techdocs-translations-common';

// Control characters, line separators, and the marks that reorder text on screen.
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey. The escapes are JSON's, so a line of JSON keeps its value. */
export function printable(line: string): string {
  return line.replace(
    UNPRINTABLE,
    character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function linesToText(lines: readonly string[]): string {
  return lines.map(line => `${printable(line)}\n`).join('');
}

export function printResult(lines: readonly string[]): void {
  process.stdout.write(linesToText(lines));
}

export function printNotes(lines: readonly string[]): void {
  process.stderr.write(linesToText(lines));
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Pads each cell to the width of its column. */
export function alignColumns(rows: readonly string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => {
      widths[i] = Math.max(widths[i] ?? 0, cell.length);
    });
  }
  return rows.map(row =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}
