import { matchPattern, Place } from '../rules/applyMapping';
import { Site } from '../sitefiles/site';

/** The sites by their roots. */
export class RootIndex<S extends Site> {
  private readonly sites = new Map<string, S | S[]>();
  // Most prefixes of an address are ruled out by their length, without being hashed.
  private readonly keyLengths = new Set<number>();

  constructor(sites: readonly S[]) {
    for (const site of sites) {
      const { host, path } = site.root;
      const key = path ? [host, path].join('/') : host;
      const sharing = this.sites.get(key);
      if (Array.isArray(sharing)) sharing.push(site);
      else this.sites.set(key, sharing ? [sharing, site] : site);
      this.keyLengths.add(key.length);
    }
  }

  /** The site or sites at the longest root that contains a decoded path, and the rest of that path. */
  find(
    host: string,
    path: string,
  ): { sites: S | S[]; rest: string } | undefined {
    const address = `${host}/${path}`;
    for (let end = address.length; ; end = address.lastIndexOf('/', end - 1)) {
      const sites =
        this.keyLengths.has(end) && this.sites.get(address.slice(0, end));
      if (sites) return { sites, rest: address.slice(end + 1) };
      if (end === host.length) return undefined;
    }
  }
}

/** Of the sites that share a root, the one that a place belongs to. */
export function pickSite<S extends Site>(sites: S | S[], place: Place): S {
  if (!Array.isArray(sites)) return sites;

  let best: S | undefined;
  let bestLength = -1;
  for (const site of sites) {
    for (const rule of site.origin ? site.rules : []) {
      const pattern = rule?.toOriginal.from;
      if (
        pattern &&
        pattern.literalLength > bestLength &&
        matchPattern(pattern, place)
      ) {
        [best, bestLength] = [site, pattern.literalLength];
      }
    }
  }
  if (best) return best;
  const ids = new Set(sites.map(site => site.id));
  return (
    sites.find(site => !site.origin) ??
    sites.find(site => !ids.has(site.origin!))!
  );
}
