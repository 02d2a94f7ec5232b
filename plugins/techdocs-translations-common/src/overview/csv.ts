// What a spreadsheet would take for a formula, or for a number, a date or a truth value.
const NOT_TEXT =
  /^\s*[=+\-@＝＋－＠]|^[\t\r]|^[\s\d.,:/%$€£¥()-]*\d(?:e[+-]?\d+)?[\s%)]*$|^(?:true|false)$|^(?:\d+[ -])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*(?:[ -]\d[\d, ]*|(?<=^\d.*))$/i;

function toCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = NOT_TEXT.test(value) ? `'${value}` : value;
  return `"${text.replace(/"/g, '""')}"`;
}

/** A table whose texts stay text in a spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export function toCsv(rows: readonly (string | number)[][]): string {
  return `\ufeff${rows.map(row => `${row.map(toCell).join(',')}\r\n`).join('')}`;
}
