const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*';

/** What a spreadsheet would take for something other than text. */
const NOT_TEXT = {
  formula: /^\s*[=+\-@＝＋－＠]|^[\t\r]/,
  number: /^[\s\d.,:/%$€£¥()-]*\d(?:e[+-]?\d+)?[\s%)]*$/i,
  truthValue: /^(?:true|false)$/i,
  dayThenMonth: new RegExp(`^\\d+[ -]${MONTH}(?:[ -]\\d[\\d, ]*)?$`, 'i'),
  monthThenNumber: new RegExp(`^${MONTH}[ -]\\d[\\d, ]*$`, 'i'),
};

function toCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const isMisread = Object.values(NOT_TEXT).some(kind => kind.test(value));
  const text = isMisread ? `'${value}` : value;
  return `"${text.replace(/"/g, '""')}"`;
}

/** A table whose texts stay text in a spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export function toCsv(rows: readonly (string | number)[][]): string {
  return `\ufeff${rows.map(row => `${row.map(toCell).join(',')}\r\n`).join('')}`;
}
