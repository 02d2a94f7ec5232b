import { LIMITS } from '../limits';
import { decodePath, encodeFragment, hasDotSegment } from '../text';
import { Pattern } from './parsePattern';
import { Mapping } from './parseRule';
import { exchangeParameters, hasParameters } from './query';
import { capture, fill } from './wildcards';

/** A place inside a site. */
export interface Place {
  /** Decoded, and relative to the site's root. */
  path: string;
  query: readonly string[];
  /** Encoded, without its `#`. */
  fragment: string;
}

export const HOME: Place = { path: '', query: [], fragment: '' };

function asFolder(path: string): string | undefined {
  if (path === '' || path.endsWith('/')) return path;
  const nameStart = path.lastIndexOf('/') + 1;
  const name = path.slice(nameStart);
  if (name === 'index.html') return path.slice(0, nameStart);
  return name.includes('.') ? undefined : `${path}/`;
}

function withoutTrailingSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

/** What the pattern's wildcards capture of a place, if it matches. */
export function matchPattern(
  pattern: Pattern,
  place: Place,
): string[] | undefined {
  const path = pattern.isFolder
    ? asFolder(place.path)
    : withoutTrailingSlash(place.path);
  const captures = path === undefined ? path : capture(pattern.path, path);
  if (!captures || !hasParameters(place.query, pattern.parameters)) {
    return undefined;
  }
  if (!pattern.fragment) return captures;
  const ofFragment = capture(pattern.fragment, decodePath(place.fragment));
  return ofFragment && captures.concat(ofFragment);
}

/** The place on the rule's other side, or undefined where the rule does not match. */
export function applyMapping(
  { from, to, transforms }: Mapping,
  place: Place,
): Place | undefined {
  let captures = matchPattern(from, place);
  if (!captures) return undefined;
  for (const transform of transforms) {
    captures = captures.map(transform);
    // A chain of replacements can grow a text without bound.
    const length = captures.reduce((sum, text) => sum + text.length, 0);
    if (length > LIMITS.urlLength) return undefined;
  }

  let path = fill(to.path, captures);
  const endsInWildcard = !to.isFolder && to.path[to.path.length - 1] === '';
  if (endsInWildcard && !from.isFolder && place.path.endsWith('/')) path += '/';
  if (path.startsWith('/') || hasDotSegment(path)) return undefined;

  let fragment = from.fragment ? '' : place.fragment;
  if (to.fragment) {
    fragment = encodeFragment(fill(to.fragment, captures, to.path.length - 1));
  }
  const query = exchangeParameters(place.query, from.parameters, to.parameters);
  return { path, query, fragment };
}
