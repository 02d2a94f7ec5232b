import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import { basename } from 'node:path';
import { SourceFile } from '../files/SourceFile';

const TELLING_KEY = /^\s*(?:id|url|entity|language|origin|rules)\s*$/i;

/** Holds for a sitefile with mistakes too, so that they are reported and not passed over. */
export function looksLikeSitefile(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.entries(value).some(
      ([key, field]) => TELLING_KEY.test(key) && !isRecord(field),
    )
  );
}

function looksLikeEntry(value: unknown, depth = 0): boolean {
  if (Array.isArray(value))
    return depth < 4 && value.some(item => looksLikeEntry(item, depth + 1));
  return looksLikeSitefile(value) || (isRecord(value) && '$include' in value);
}

/** A map by id needs more proof than a list: the `repository` of a package.json has a `url` too. */
function looksLikeMap(value: unknown): boolean {
  return (
    isRecord(value) &&
    Object.values(value).some(entry =>
      isRecord(entry)
        ? 'language' in entry || '$include' in entry
        : looksLikeEntry(entry),
    )
  );
}

export function isAppConfig({ path, value }: SourceFile): boolean {
  if (Array.isArray(value) || looksLikeSitefile(value)) return false;
  if (/^app-config\b.*\.ya?ml$/.test(basename(path))) return true;
  // In a map of sitefiles, "techdocs" may be an id.
  return (
    isRecord(value) &&
    isRecord(value.techdocs) &&
    !looksLikeSitefile(value.techdocs)
  );
}

/** Whether a file found in a folder is meant to hold sitefiles. One that cannot be read may be. */
export function mayHoldSitefiles(file: SourceFile): boolean {
  if (isAppConfig(file)) return false;
  return (
    file.value === undefined ||
    looksLikeEntry(file.value) ||
    looksLikeMap(file.value)
  );
}
