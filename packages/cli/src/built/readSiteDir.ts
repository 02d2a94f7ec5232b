import {
  Build,
  readBuild,
} from 'backstage-plugin-techdocs-translations-common';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describeError, InputError, reading } from '../errors';
import { readBytes } from '../files/bytes';
import { decode } from '../files/encoding';
import { listFiles } from '../files/walk';

function readMetadata(path: string): unknown {
  const { text } = decode(readBytes(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError({
      message: `It is not JSON (${describeError(error)}).`,
      remedy: 'Build the site again.',
    });
  }
}

/** The encoded paths of the pages in a built folder. */
export function listPages(folder: string): string[] {
  return readBuild({ files: listFiles(folder) }).pages ?? [];
}

/** What a built site says of itself. Only TechDocs lists the files; after `mkdocs build` the folder is walked. */
export async function readSiteDir(
  folder: string,
): Promise<Build & { pages: string[] }> {
  const path = join(folder, 'techdocs_metadata.json');
  const docs = readBuild(
    existsSync(path) && (await reading(path, () => readMetadata(path))),
  );
  return { ...docs, pages: docs.pages ?? listPages(folder) };
}
