import { decodePath, pageKey } from '../text';

const pageSets = new WeakMap<readonly string[], Set<string>>();

/** The key of a page as a page list writes it. */
export function listedPageKey(page: string): string {
  return pageKey(decodePath(page.trim().replace(/^\/+/, '')));
}

/** Whether a list has the page at a decoded path. A list is indexed when first asked. */
export function hasPage(pages: readonly string[], path: string): boolean {
  let keys = pageSets.get(pages);
  if (!keys) {
    keys = new Set(pages.map(listedPageKey));
    pageSets.set(pages, keys);
  }
  return keys.has(pageKey(path));
}
