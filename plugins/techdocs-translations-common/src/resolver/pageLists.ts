import { decodePath, pageKey } from '../text';

const pageSets = new WeakMap<readonly string[], Set<string>>();

/** The decoded path of a page as a page list writes it. */
export function listedPagePath(page: string): string {
  return decodePath(page.trim().replace(/^\/+/, ''));
}

/** Whether a list has the page at a decoded path. A list is indexed when first asked. */
export function hasPage(pages: readonly string[], path: string): boolean {
  let keys = pageSets.get(pages);
  if (!keys) {
    keys = new Set(pages.map(page => pageKey(listedPagePath(page))));
    pageSets.set(pages, keys);
  }
  return keys.has(pageKey(path));
}
