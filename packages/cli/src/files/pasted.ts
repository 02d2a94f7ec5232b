import { Fault } from 'backstage-plugin-techdocs-translations-common';

/** The cause of a syntax error, where the text at fault shows that it was pasted. */
export function findPasteFault(text: string): Fault | undefined {
  if (/^\s*```/.test(text)) {
    return {
      message: 'This line is a Markdown code fence.',
      remedy: 'Remove it, and the one that closes it.',
    };
  }
  const code = /(?! )[\p{Z}\p{Cf}]/u.exec(text)?.[0].codePointAt(0);
  if (code === undefined) return undefined;
  return {
    message: `There is an invisible character, U+${code.toString(16).toUpperCase().padStart(4, '0')}.`,
    remedy:
      'Replace it with a plain space; it comes with text copied from a web page.',
  };
}
