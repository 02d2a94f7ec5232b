/** The most that is accepted of each thing; every refusal names its limit. */
export const LIMITS = {
  sitefiles: 50_000,
  rules: 10_000,
  pages: 200_000,
  wildcards: 16,
  patternLength: 2_048,
  urlLength: 8_192,
  bytes: 32 * 1024 * 1024,
  /** The sitemap protocol's own limit. */
  sitemapBytes: 50 * 1024 * 1024,
} as const;

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}
