import { LIMITS } from 'backstage-plugin-techdocs-translations-common';
import * as fs from 'node:fs';
import { describeError, InputError, UsageError } from '../errors';

export function tooLarge(limit: number = LIMITS.bytes): InputError {
  return new InputError({
    message: `It is larger than the limit of ${limit / 2 ** 20} MB.`,
    remedy: 'Split it into several files.',
  });
}

/** Whether a path given on the command line is a folder. It has to exist. */
export function isFolder(path: string): boolean {
  if (!fs.existsSync(path))
    throw new UsageError(`There is no file or folder ${path}.`);
  return fs.statSync(path).isDirectory();
}

/** Reads in pieces, because a pipe does not tell its size. */
function readUpToLimit(path: string, limit: number): Buffer {
  const descriptor = fs.openSync(path, 'r');
  try {
    const pieces: Buffer[] = [];
    for (let size = 0; size <= limit;) {
      const piece = Buffer.allocUnsafe(2 ** 16);
      const length = fs.readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      size += length;
    }
    throw tooLarge(limit);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readBytes(path: string, limit: number = LIMITS.bytes): Buffer {
  try {
    return readUpToLimit(path, limit);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      message: `The file cannot be read (${describeError(error)}).`,
      remedy: 'Check its path and its permissions.',
    });
  }
}

/** Writes a file whole or not at all, through a link and with the permissions it had. */
export function writeBytes(path: string, bytes: Buffer): void {
  if (bytes.length > LIMITS.bytes) throw tooLarge();
  let draft: string | undefined;
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw new Error('it is not a regular file');
    if (old) fs.accessSync(path, fs.constants.W_OK);
    const target = old ? fs.realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    fs.writeFileSync(draft, bytes);
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (draft && fs.existsSync(draft)) fs.rmSync(draft);
    throw new InputError({
      message: `The file cannot be written (${describeError(error)}).`,
      remedy: 'Check that its folder exists and may be written to.',
    });
  }
}
