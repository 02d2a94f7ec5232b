import {
  decodePath,
  encodePath,
  pageKey,
  Pattern,
  Place,
} from 'backstage-plugin-techdocs-translations-common';

/** The place that a pattern names when every wildcard stands for the same text. */
export function fillPattern(
  { path, fragment, parameters }: Pattern,
  text: string,
): Place {
  return {
    path: path.join(text),
    query: parameters,
    fragment: encodePath(fragment?.join(text) ?? ''),
  };
}

export function pageToPlace(page: string): Place {
  return {
    path: decodePath(page.trim().replace(/^\/+/, '')),
    query: [],
    fragment: '',
  };
}

export function isSamePage(a: Place, b: Place): boolean {
  return (
    pageKey(a.path) === pageKey(b.path) &&
    decodePath(a.fragment) === decodePath(b.fragment)
  );
}

export function showPlace({ path, fragment }: Place): string {
  return JSON.stringify(
    (path || '/') + (fragment && `#${decodePath(fragment)}`),
  );
}
