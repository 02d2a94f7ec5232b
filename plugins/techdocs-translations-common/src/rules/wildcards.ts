/** The literal pieces around a pattern's wildcards: `a/*.html` is `['a/', '.html']`. */
export type Literals = readonly string[];

/**
 * What each wildcard captures, or undefined where the text does not match.
 * The earliest place for each literal leaves the most room for the rest, so
 * one pass finds the shortest captures and there is nothing to backtrack.
 */
export function capture(
  literals: Literals,
  text: string,
): string[] | undefined {
  const last = literals.length - 1;
  if (last === 0) return text === literals[0] ? [] : undefined;
  if (!text.startsWith(literals[0]) || !text.endsWith(literals[last])) {
    return undefined;
  }

  const captures: string[] = [];
  let position = literals[0].length;
  for (let i = 1; i < last; i++) {
    const found = text.indexOf(literals[i], position + 1);
    if (found < 0) return undefined;
    captures.push(text.slice(position, found));
    position = found + literals[i].length;
  }
  const end = text.length - literals[last].length;
  if (end <= position) return undefined;
  captures.push(text.slice(position, end));
  return captures;
}

/** Puts captures, from `offset` on, in the places of the wildcards. */
export function fill(
  literals: Literals,
  captures: readonly string[],
  offset = 0,
): string {
  let text = literals[0];
  for (let i = 1; i < literals.length; i++) {
    text += captures[offset + i - 1] + literals[i];
  }
  return text;
}
