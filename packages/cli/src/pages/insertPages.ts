import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import { InputError } from '../errors';
import { parseText, SourceFile } from '../files/SourceFile';
import { Path, Span, valueAt } from '../files/syntax';

/** How the text around a sitefile is laid out. */
interface Layout {
  newline: string;
  /** What stands before each key; undefined where keys share a line. */
  indent?: string;
  /** One level of indentation. */
  step: string;
}

// After a value in braces: its comma and its comment, up to the end of the line.
const REST_OF_LINE = /^[ \t]*(,?)[ \t]*(?:(?:\/\/|#|\/\*.*\*\/).*)?(?=[\r\n])/;

function splice(
  text: string,
  start: number,
  end: number,
  inserted: string,
): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

function lineBefore(text: string, offset: number): string {
  const before = text.slice(0, offset);
  return before.slice(
    Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1,
  );
}

function flowList(
  items: readonly string[],
  { newline, indent, step }: Layout,
  closingStep = '',
): string {
  if (indent === undefined) return `[${items.join(', ')}]`;
  const lines = items.map(item => newline + indent + step + item);
  return `[${lines.join(',')}${newline}${indent}${closingStep}]`;
}

function blockList(
  items: readonly string[],
  newline: string,
  indent: string,
): string {
  return items.map(item => `- ${item}`).join(newline + indent);
}

function addInBraces(
  text: string,
  last: Span,
  property: string,
  { newline, indent }: Layout,
): string {
  const rest =
    indent === undefined ? null : REST_OF_LINE.exec(text.slice(last.end));
  if (!rest) return splice(text, last.end, last.end, `, ${property}`);
  const [line, comma] = rest;
  const added = `${comma ? '' : ','}${line}${newline}${indent}${property}${comma}`;
  return splice(text, last.end, last.end + line.length, added);
}

/** The end of the line that a value ends on. A block of text ends after its line break. */
function lineEnd(text: string, { end }: Span): number {
  const from = text.slice(0, end).trimEnd().length;
  return from + `${text.slice(from)}\n`.search(/[\r\n]/);
}

function edit(
  file: SourceFile,
  path: Path,
  keys: string[],
  pages: readonly string[],
): string | undefined {
  const { text } = file.content;
  const map = file.spanOf(path);
  const old = file.spanOf([...path, 'pages']);
  const [last] = keys
    .flatMap(key => file.spanOf([...path, key]) ?? [])
    .sort((a, b) => b.start - a.start);
  if (!map || !last) return undefined;

  const inBraces = text[map.start] === '{';
  const before = lineBefore(text, (old ?? last).keyStart);
  const keyIndent = inBraces ? before : ' '.repeat(before.length);
  const indent = keyIndent.trim() ? undefined : keyIndent;
  const [outer] = /^\s*/.exec(lineBefore(text, map.start))!;
  const step = (inBraces && indent?.slice(outer.length)) || '  ';
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const layout = { newline, indent, step };
  const items = pages.map(page => JSON.stringify(page));

  if (old && text[old.start] === '-') {
    return splice(
      text,
      old.start,
      old.end,
      blockList(items, newline, lineBefore(text, old.start)),
    );
  }
  if (old) {
    const list = flowList(items, layout, inBraces ? '' : step);
    // In YAML, `pages:` may have no value at all, with a comment straight after it.
    const gapBefore =
      file.format === 'yaml' && text[old.start - 1] === ':' ? ' ' : '';
    const gapAfter = text[old.end] === '#' ? ' ' : '';
    return splice(text, old.start, old.end, gapBefore + list + gapAfter);
  }
  if (inBraces) {
    const key = text[last.keyStart] === '"' ? '"pages"' : 'pages';
    return addInBraces(
      text,
      last,
      `${key}: ${flowList(items, layout)}`,
      layout,
    );
  }
  const end = lineEnd(text, last);
  const inner = keyIndent + step;
  return splice(
    text,
    end,
    end,
    `${newline}${keyIndent}pages:${newline}${inner}${blockList(items, newline, inner)}`,
  );
}

/** A file's text with one sitefile's `pages` set, and every other character as it was. */
export function insertPages(
  file: SourceFile,
  path: Path,
  pages: readonly string[],
): string {
  const expected: unknown = JSON.parse(JSON.stringify(file.value));
  const sitefile = valueAt(expected, path);
  if (isRecord(sitefile) && !isRecord(sitefile.pages)) {
    const text = edit(file, path, Object.keys(sitefile), pages);
    sitefile.pages = pages;
    // Reading it back catches what a local edit cannot see, such as an anchor that others share.
    if (
      text &&
      JSON.stringify(parseText(text, file.format).value) ===
        JSON.stringify(expected)
    ) {
      return text;
    }
  }
  throw new InputError({
    message: '"pages" cannot be set without changing something else.',
    remedy:
      'Give the sitefile a plain "pages": [] of its own, with no $include, anchor or alias.',
  });
}
