import { SAME_PATHS } from '../rules/samePaths';
import { Root, Site } from '../sitefiles/site';
import { FamilySite } from './family';

function keyOf({ host, path }: Root): string {
  return `${host}/${path}`;
}

/** Sites from several sources, which are one and the same where their roots are. */
export class SiteSet {
  readonly byId = new Map<string, FamilySite>();
  private readonly byRoot = new Map<string, FamilySite>();

  at(root: Root): FamilySite | undefined {
    return this.byRoot.get(keyOf(root));
  }

  /** Adds a copy, so that a sitefile's own site stays as it was written. */
  add(described: FamilySite): FamilySite {
    const site = this.byId.get(described.id) ?? { ...described };
    this.byId.set(site.id, site);
    if (!this.at(site.root)) this.byRoot.set(keyOf(site.root), site);
    return site;
  }

  /** The site at a root. One that a sitefile describes keeps its description. */
  ensure(root: Root, title: string, language: string): FamilySite {
    return (
      this.at(root) ??
      this.add({ id: root.url, root, rules: [], title, language })
    );
  }

  /** Makes one site a translation of another, unless it has another origin or they would form a circle. */
  link(site: Site, origin: Site, rules = SAME_PATHS): void {
    if (site.origin && site.origin !== origin.id) return;
    let link: Site | undefined = origin;
    while (link && link !== site) link = this.byId.get(link.origin ?? '');
    if (link) return;
    site.origin = origin.id;
    if (site.rules.length === 0) site.rules = rules;
  }
}
