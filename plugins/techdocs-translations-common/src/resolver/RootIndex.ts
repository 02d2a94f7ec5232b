import { matchPattern, Place } from '../rules/applyMapping';
import { Site } from '../sitefiles/site';

interface Node {
  sites?: Site[];
  children?: Map<string, Node>;
}

function childOf(node: Node, name: string): Node {
  node.children ??= new Map();
  let child = node.children.get(name);
  if (!child) {
    child = { sites: undefined, children: undefined };
    node.children.set(name, child);
  }
  return child;
}

/** The sites by their roots, as a tree of hosts and path segments. */
export class RootIndex {
  private readonly hosts: Node = {};

  constructor(sites: readonly Site[]) {
    for (const site of sites) {
      const { host, path } = site.root;
      let node = childOf(this.hosts, host);
      if (path) node = path.split('/').reduce(childOf, node);
      if (node.sites) node.sites.push(site);
      else node.sites = [site];
    }
  }

  /** The sites at the longest root that contains a decoded path, and the rest of that path. */
  find(
    host: string,
    path: string,
  ): { sites: Site[]; rest: string } | undefined {
    let node = this.hosts.children?.get(host);
    let sites: Site[] | undefined;
    let restStart = 0;
    let position = 0;
    while (node) {
      if (node.sites) {
        sites = node.sites;
        restStart = position;
      }
      if (!node.children || position >= path.length) break;
      const slash = path.indexOf('/', position);
      const end = slash < 0 ? path.length : slash;
      node = node.children.get(path.slice(position, end));
      position = end + 1;
    }
    return sites && { sites, rest: path.slice(restStart) };
  }
}

/** Of the sites that share a root, the one that a place belongs to. */
export function pickSite(sites: readonly Site[], place: Place): Site {
  if (sites.length === 1) return sites[0];

  let best: Site | undefined;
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
