import { decodePath } from '../text';

function decodeParameter(parameter: string): string {
  // A slash separates nothing in a query, so its two spellings are one.
  return decodePath(parameter.replace(/\+/g, ' ').replace(/%2f/gi, '/'));
}

function nameOf(parameter: string): string {
  return decodeParameter(parameter.split('=', 1)[0]);
}

/** Splits a query into its `name=value` parts, each spelled as it came. */
export function splitQuery(search: string): string[] {
  return search ? search.slice(1).split('&').filter(Boolean) : [];
}

export function hasParameters(
  query: readonly string[],
  required: readonly string[],
): boolean {
  if (required.length === 0) return true;
  const present = new Set(query.map(decodeParameter));
  return required.every(parameter => present.has(decodeParameter(parameter)));
}

/** Takes one side's parameters out and puts the other's in, over any of the same name. */
export function exchangeParameters(
  query: readonly string[],
  from: readonly string[],
  to: readonly string[],
): readonly string[] {
  if (from.length === 0 && to.length === 0) return query;
  const removed = new Set(from.map(decodeParameter));
  const replaced = new Set(to.map(nameOf));
  const kept = query.filter(
    parameter =>
      !removed.has(decodeParameter(parameter)) &&
      !replaced.has(nameOf(parameter)),
  );
  return [...kept, ...to];
}
