import { Fault } from 'backstage-plugin-techdocs-translations-common';
import { parse } from 'yaml';
import { describeError } from '../errors';
import { SourceFile } from '../files/SourceFile';

function parseFault({
  format,
  content: { mark, text },
}: SourceFile): Fault | undefined {
  try {
    if (format === 'json') JSON.parse(mark + text);
    else parse(mark + text, { logLevel: 'error' });
    return undefined;
  } catch (error) {
    if (mark) {
      return {
        message: 'it starts with a byte-order mark',
        remedy: 'Save it as UTF-8 without one.',
      };
    }
    return format === 'json'
      ? {
          message: 'it has comments or trailing commas',
          remedy: 'Remove them, or write the file as YAML.',
        }
      : {
          message: `it is not one plain YAML document (${describeError(error)})`,
          remedy:
            'Write one list with no --- in it, and end lines with LF or CRLF.',
        };
  }
}

/** Why Backstage, which is stricter about how a file is saved, would not start with this one. */
export function whyBackstageRefuses(file: SourceFile): Fault | undefined {
  if (file.value === undefined) return undefined;
  const { encoding } = file.content;
  const fault =
    encoding === 'UTF-8'
      ? parseFault(file)
      : {
          message: `it is ${encoding}`,
          remedy: 'Save it as UTF-8 without a byte-order mark.',
        };
  return (
    fault && {
      ...fault,
      message: `Backstage cannot load ${file.name}, because ${fault.message}.`,
    }
  );
}
