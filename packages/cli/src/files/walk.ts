import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, InputError } from '../errors';

function* walk(
  folder: string,
  prefix: string,
  above: readonly string[],
): Generator<string> {
  const real = realpathSync(folder);
  // A link may lead back to a folder above it.
  if (above.includes(real)) return;
  for (const name of readdirSync(folder).sort()) {
    if (name.startsWith('.') || name === 'node_modules') continue;
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile()) yield prefix + name;
    else if (stats?.isDirectory())
      yield* walk(path, `${prefix}${name}/`, [...above, real]);
  }
}

/** The files below a folder, relative to it and in order, without hidden ones and node_modules. */
export function listFiles(folder: string): string[] {
  try {
    return [...walk(folder, '', [])];
  } catch (error) {
    throw new InputError({
      message: `The folder ${folder} cannot be read (${describeError(error)}).`,
      remedy: 'Check its permissions and links.',
    });
  }
}
