export type VersionDifference = 'older' | 'newer' | 'different';

function partsOf(version: string): string[] {
  return version
    .toLowerCase()
    .replace(/^v(?=\d)/, '')
    .split('.');
}

/**
 * How a version differs from another, if it is known to. A `*` or `x` stands
 * for anything from there on, and so does the end of the shorter version.
 */
export function compareVersions(
  version?: string,
  other?: string,
): VersionDifference | undefined {
  if (!version || !other) return undefined;
  const [ours, theirs] = [partsOf(version), partsOf(other)];
  for (let i = 0; i < Math.min(ours.length, theirs.length); i++) {
    const pair = [ours[i], theirs[i]];
    if (pair.includes('*') || pair.includes('x')) return undefined;
    if (ours[i] === theirs[i]) continue;
    if (!pair.every(part => /^\d+$/.test(part))) return 'different';
    const gap = Number(ours[i]) - Number(theirs[i]);
    if (gap !== 0) return gap < 0 ? 'older' : 'newer';
  }
  return undefined;
}

/** `3.2.*` is shown as `v3.2`, and `*` not at all. */
export function formatVersion(version = ''): string {
  return version.replace(/(?:^|\.)[*x]$/, '').replace(/^(?=\d)/, 'v');
}
