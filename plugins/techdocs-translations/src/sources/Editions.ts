import {
  Build,
  Located,
  RecordedLanguage,
  Root,
  SAME_PATHS,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { EntityDocs } from './entityDocs';

/** A site, with what the catalog and its build say about it. */
export interface Edition {
  site: Site;
  /** The entity that it is the docs of. */
  entity?: EntityDocs;
  build?: Build;
  recorded?: RecordedLanguage;
  /** The same docs, at their address outside the portal. */
  external?: Located;
  /** The one address that it is offered at, whatever the page. */
  fixedUrl?: string;
  /**
   * Why it is not listed. A `mirror` is a second copy of its origin, and a
   * `lobby` is what lies outside the language folders.
   */
  role?: 'hidden' | 'mirror' | 'lobby';
  /** On an original in a folder: the root has its pages too, in a language that nobody has named. */
  isRootInDoubt?: boolean;
}

function keyOf({ host, path }: Root): string {
  return `${host}/${path}`;
}

/** Editions from several sources, which are one and the same where their roots are. */
export class Editions {
  readonly byId = new Map<string, Edition>();
  private readonly byRoot = new Map<string, Edition>();

  at(root: Root): Edition | undefined {
    return this.byRoot.get(keyOf(root));
  }

  /** Adds a copy of a site, so that the library's own stays as it was written. */
  add(site: Site): Edition {
    const edition = this.byId.get(site.id) ?? { site: { ...site } };
    this.byId.set(site.id, edition);
    if (!this.at(site.root)) this.byRoot.set(keyOf(site.root), edition);
    return edition;
  }

  /** The edition at a root. One that a sitefile describes keeps its description. */
  ensure(root: Root, description: Pick<Site, 'title' | 'language'>): Edition {
    return (
      this.at(root) ??
      this.add({ id: root.url, root, rules: [], ...description })
    );
  }

  /** Makes one edition a translation of another, unless it has another origin or they would form a circle. */
  link({ site }: Edition, origin: Edition, rules = SAME_PATHS): void {
    if (site.origin && site.origin !== origin.site.id) return;
    for (
      let link: Site | undefined = origin.site;
      link;
      link = this.byId.get(link.origin ?? '')?.site
    ) {
      if (link === site) return;
    }
    site.origin = origin.site.id;
    if (site.rules.length === 0) site.rules = rules;
  }
}
