import { joinPath, parseAddress } from '../address';
import { LIMITS } from '../limits';
import { Problem } from '../problems';
import { Place } from '../rules/applyMapping';
import { splitQuery } from '../rules/query';
import { readSitefiles } from '../sitefiles/readSitefiles';
import { Site } from '../sitefiles/site';
import { decodePath, encodePath } from '../text';
import { Families } from './Families';
import { findPlace } from './findPlace';
import { hasPage } from './pageLists';
import { pickSite, RootIndex } from './RootIndex';
import {
  ResolvedAlternate,
  ExplainedAlternate,
  Explanation,
  Match,
  MatchReason,
  NoSiteReason,
  Resolution,
} from './types';

export interface Located<S extends Site = Site> {
  site: S;
  place: Place;
}

export function toAlternate(
  site: Site,
  place: Place,
  match: Match,
): ResolvedAlternate {
  let url = joinPath(site.root.url, encodePath(place.path));
  if (place.query.length > 0) url += `?${place.query.join('&')}`;
  if (place.fragment) url += `#${place.fragment}`;
  const verified = site.pages !== undefined && hasPage(site.pages, place.path);
  return { id: site.id, language: site.language, url, match, verified };
}

function whyNoSite(url: string): NoSiteReason {
  if (typeof url !== 'string') return 'not-a-url';
  if (url.length > LIMITS.urlLength) return 'too-long';
  return parseAddress(url.trim()) ? 'no-root' : 'not-a-url';
}

/** Finds a page's addresses in other languages. No input makes it throw. */
export class Resolver<S extends Site = Site> {
  private readonly roots: RootIndex<S>;
  private readonly families: Families<S>;

  /** Takes sites whose ids are unique and whose origins are sound. */
  constructor(
    readonly sites: readonly S[],
    readonly problems: readonly Problem[] = [],
  ) {
    this.roots = new RootIndex(sites);
    this.families = new Families(sites);
  }

  site(id: string): S | undefined {
    return this.families.site(id);
  }

  /** A site's whole family, the original first. */
  familyOf(site: Site): readonly S[] {
    return this.families.of(site);
  }

  /** The site that a URL belongs to, and the place in it. */
  locate(url: string): Located<S> | undefined {
    if (typeof url !== 'string' || url.length > LIMITS.urlLength)
      return undefined;
    const address = parseAddress(url.trim());
    if (!address) return undefined;
    const found = this.roots.find(
      address.host,
      decodePath(address.pathname.slice(1)),
    );
    if (!found) return undefined;
    const place = {
      path: found.rest,
      query: splitQuery(address.search),
      fragment: address.hash.slice(1),
    };
    return { site: pickSite(found.sites, place), place };
  }

  /** A place's alternate in one other site of its family. */
  alternateIn(target: Site, { site, place }: Located): ResolvedAlternate {
    const route = this.families.route(site, target);
    const found = findPlace(route, place, target.pages);
    return toAlternate(target, found.place, found.match);
  }

  resolve(url: string): Resolution {
    const located = this.locate(url);
    if (!located) return { url, site: null, alternates: [] };
    const alternates: ResolvedAlternate[] = [];
    for (const target of this.familyOf(located.site)) {
      if (target !== located.site)
        alternates.push(this.alternateIn(target, located));
    }
    return { url, site: located.site.id, alternates };
  }

  /** The same as `resolve`, with the reason for each result. */
  explain(url: string): Explanation {
    const located = this.locate(url);
    if (!located)
      return { url, site: null, alternates: [], reason: whyNoSite(url) };
    const { site, place } = located;
    const alternates = this.familyOf(site)
      .filter(target => target !== site)
      .map(target => this.explainAlternate(target, located));
    return { url, site: site.id, path: encodePath(place.path), alternates };
  }

  private explainAlternate(
    target: Site,
    { site, place }: Located,
  ): ExplainedAlternate {
    const route = this.families.route(site, target);
    const found = findPlace(route, place, target.pages);
    const paired =
      found.match === 'page' ? found : findPlace(route, place, undefined);

    let reason: MatchReason;
    if (found.match === 'page')
      reason = found.rules.length > 0 ? 'rule' : 'home-page';
    else if (paired.match === 'page') reason = 'not-listed';
    else if (route.every(hop => hop.translation.rules.some(Boolean)))
      reason = 'no-match';
    else reason = 'no-rules';

    const rules = paired.match === 'page' ? paired.rules : [];
    return { ...toAlternate(target, found.place, found.match), reason, rules };
  }
}

/** A resolver for the good sitefiles in a list; what is wrong with the others is in `problems`. */
export function createResolver(sitefiles: readonly unknown[]): Resolver {
  const { sites, problems } = readSitefiles(sitefiles);
  return new Resolver(sites, problems);
}
