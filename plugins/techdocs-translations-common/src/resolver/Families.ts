import { Direction } from '../rules/parseRule';
import { Site } from '../sitefiles/site';

/** One step between a translation and its origin, by the translation's rules. */
export interface Hop {
  translation: Site;
  direction: Direction;
  target: Site;
}

/** How sites descend from one another. Every chain of origins must end at an original. */
export class Families<S extends Site> {
  private readonly byId = new Map<string, S>();
  private readonly families = new Map<Site, S[]>();

  constructor(sites: readonly S[]) {
    for (const site of sites) {
      this.byId.set(site.id, site);
      if (!site.origin) this.families.set(site, [site]);
    }
    for (const site of sites) {
      const chain: S[] = [];
      let link = site;
      for (; !this.families.has(link); link = this.originOf(link)) {
        chain.push(link);
      }
      const family = this.families.get(link)!;
      for (const member of chain.reverse()) {
        family.push(member);
        this.families.set(member, family);
      }
    }
  }

  site(id: string): S | undefined {
    return this.byId.get(id);
  }

  /** A site's whole family, each after its origin. */
  of(site: Site): readonly S[] {
    return this.families.get(site) ?? [];
  }

  /** The shortest way between two sites of a family: up to their common origin, then down. */
  route(from: Site, to: Site): Hop[] {
    // The usual two routes need no look-up, which is most of their cost among many sites.
    if (from.origin === to.id) {
      return [{ translation: from, direction: 'toOriginal', target: to }];
    }
    if (to.origin === from.id) {
      return [{ translation: to, direction: 'toTranslation', target: to }];
    }
    const up = this.lineage(from);
    const down = this.lineage(to);
    while (up.length > 0 && up[up.length - 1] === down[down.length - 1]) {
      up.pop();
      down.pop();
    }
    const hops: Hop[] = [];
    for (const translation of up) {
      hops.push({
        translation,
        direction: 'toOriginal',
        target: this.originOf(translation),
      });
    }
    for (const translation of down.reverse()) {
      hops.push({
        translation,
        direction: 'toTranslation',
        target: translation,
      });
    }
    return hops;
  }

  private originOf(site: Site): S {
    return this.byId.get(site.origin!)!;
  }

  private lineage(site: Site): Site[] {
    const translations: Site[] = [];
    for (let link = site; link.origin; link = this.originOf(link)) {
      translations.push(link);
    }
    return translations;
  }
}
