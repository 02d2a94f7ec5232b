const keys = new Map<string, string>();

/** The same for tags that differ only in what they spell out: `zh`, `zh-CN` and `zh-Hans`. */
export function languageKey(tag: string): string {
  if (!keys.has(tag))
    keys.set(
      tag,
      tag === 'und' ? tag : String(new Intl.Locale(tag).minimize()),
    );
  return keys.get(tag)!;
}

/** Each language once, by its key, with the shortest tag that it is known by. */
export function distinctLanguages(tags: Iterable<string>): Map<string, string> {
  const longestFirst = [...new Set(tags)].sort(
    (a, b) => b.length - a.length || Number(a < b) - Number(a > b),
  );
  const byKey = new Map(longestFirst.map(tag => [languageKey(tag), tag]));
  return new Map([...byKey].sort(([a], [b]) => Number(a > b) - Number(a < b)));
}
