import { isRecord } from './fields';

export interface ListedSitefile {
  sitefile: unknown;
  /** Where it stands inside the value it was listed from. */
  path: (string | number)[];
}

const MAX_DEPTH = 4;

/** Tells one sitefile, included in place of the list, from a map of them. */
function isSitefile({ id, language }: Record<string, unknown>): boolean {
  return typeof id === 'string' || typeof language === 'string';
}

/**
 * The sitefiles in the value of `techdocs.translations.sitefiles`: a list, or a
 * map by id. An entry may itself be a list, as an included file often is. In a
 * map, `false` takes out an entry that an earlier config file added.
 */
export function listSitefiles(value: unknown): ListedSitefile[] {
  const listed: ListedSitefile[] = [];
  const add = (entry: unknown, path: ListedSitefile['path']) => {
    if (Array.isArray(entry) && path.length < MAX_DEPTH) {
      entry.forEach((item, index) => add(item, [...path, index]));
    } else {
      listed.push({ sitefile: entry, path });
    }
  };

  if (isRecord(value) && !isSitefile(value)) {
    for (const [id, entry] of Object.entries(value)) {
      if (entry) add(isRecord(entry) ? { id, ...entry } : entry, [id]);
    }
  } else if (value !== undefined && value !== null) {
    add(value, []);
  }
  return listed;
}

/** `['sitefiles', 2, 'url']` is `sitefiles[2].url`. */
export function formatKey(path: readonly (string | number)[]): string {
  return path
    .map(part => (typeof part === 'number' ? `[${part}]` : `.${part}`))
    .join('')
    .replace(/^\./, '');
}
