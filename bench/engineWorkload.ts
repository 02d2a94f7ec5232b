/**
 * Originals, each with one translation of three rules. None of
 * those occurs in another sitefile. Ten products share a host.
 */
export function makeSitefiles(count: number) {
  return Array.from({ length: count / 2 }, (_, n) => {
    const host = Math.floor(n / 10);
    const original = {
      id: `product-${n}`,
      title: `Product ${n}`,
      url: `https://docs.vendor-${host}.example/product-${n}/`,
      language: 'en',
    };
    const translation = {
      id: `product-${n}-ja`,
      title: `Product ${n} in Japanese`,
      url: `https://vendor-${host}.example.jp/docs/product-${n}/`,
      language: 'ja',
      origin: original.id,
      rules: [
        `start-${n}/ > hajimeni-${n}.html`,
        `api/* > reference-${n}/*.html | camel2snake`,
        `*/ > *-${n}.html`,
      ],
    };
    return [original, translation];
  }).flat();
}

/** Different pages of all the sites in a scattered order, for each rule in both directions. */
export function makeUrls(
  sitefiles: { url: string }[],
  count: number,
): string[] {
  const pairs = sitefiles.length / 2;
  const urls = Array.from({ length: count }, (_, i) => {
    const n = (Math.floor(i / 2) * 7919) % pairs;
    const pages =
      i % 2 === 0
        ? [
            `start-${n}/?from=${i}`,
            `api/useHook${i}`,
            `guide/topic-${i}/#usage`,
          ]
        : [
            `hajimeni-${n}.html?from=${i}`,
            `reference-${n}/use_hook${i}.html`,
            `guide/topic-${i}-${n}.html#usage`,
          ];
    return sitefiles[2 * n + (i % 2)].url + pages[i % 3];
  });
  return asIfRead(urls);
}

/** Flat strings that share no memory, as those from a file or a request are. */
export function asIfRead<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
