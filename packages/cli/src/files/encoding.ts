import { isUtf8 } from 'node:buffer';
import { InputError } from '../errors';

/** A file's text, with what it takes to write it back the same way. */
export interface Decoded {
  text: string;
  encoding: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';
  /** The byte-order mark, which is not part of the text. */
  mark: string;
}

const REMEDY = 'Save it as UTF-8.';

function detectEncoding(bytes: Buffer): Decoded['encoding'] {
  const start = bytes.toString('hex', 0, 4);
  if (/^(?:0000|fffe0000|..000000)/.test(start)) {
    throw new InputError({
      message: 'The file is UTF-32, or is not text.',
      remedy: REMEDY,
    });
  }
  // Without a mark, the first character gives UTF-16 away: it is ASCII in every format read here.
  if (/^(?:fffe|..00)/.test(start)) return 'UTF-16LE';
  return /^(?:feff|00)/.test(start) ? 'UTF-16BE' : 'UTF-8';
}

function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const lines = bytes.toString('latin1').split('\n');
  const line =
    lines.findIndex(text => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new InputError(
    {
      message: `Line ${line} is not UTF-8; the file seems to be in a legacy code page such as Windows-1252 or Shift JIS.`,
      remedy: REMEDY,
    },
    line,
  );
}

function decodeUtf16(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(
      bytes,
    );
  } catch {
    throw new InputError({
      message: 'The file starts as UTF-16, but is cut short or damaged.',
      remedy: REMEDY,
    });
  }
}

export function decode(bytes: Buffer): Decoded {
  const encoding = detectEncoding(bytes);
  const whole =
    encoding === 'UTF-8' ? decodeUtf8(bytes) : decodeUtf16(bytes, encoding);
  const [mark] = /^\uFEFF*/.exec(whole)!;
  return { text: whole.slice(mark.length), encoding, mark };
}

export function encode({ text, encoding, mark }: Decoded): Buffer {
  if (encoding === 'UTF-8') return Buffer.from(mark + text);
  const bytes = Buffer.from(mark + text, 'utf16le');
  return encoding === 'UTF-16BE' ? bytes.swap16() : bytes;
}
