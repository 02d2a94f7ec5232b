export interface Sitefile {
  id: string;
  title: string;
  url: string;
  language: string;
  origin?: string;
  rules?: string[];
}

/**
 * Originals, each with one translation of three rules. The first `ownRules` of
 * those occur in no other sitefile. Ten products share a host.
 */
export function makeSitefiles(count: number, ownRules = 1): Sitefile[] {
  return Array.from({ length: count / 2 }, (_, n) => {
    const host = Math.floor(n / 10);
    const mark = (rule: number) => (rule < ownRules ? `-${n}` : '');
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
        `start${mark(0)}/ > hajimeni${mark(0)}.html`,
        `api/* > reference${mark(1)}/*.html | camel2snake`,
        `*/ > *${mark(2)}.html`,
      ],
    };
    return [original, translation];
  }).flat();
}

/** Different pages of all the sites in a scattered order, for each rule in both directions. */
export function makeUrls(sitefiles: Sitefile[], count: number): string[] {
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
            `reference/use_hook${i}.html`,
            `guide/topic-${i}.html#usage`,
          ];
    return sitefiles[2 * n + (i % 2)].url + pages[i % 3];
  });
  return asIfRead(urls);
}

/** Flat strings that share no memory, as those from a file or a request are. */
export function asIfRead<T>(value: T): T {
  return JSON.parse(JSON.stringify(value));
}
