import { joinPath } from '../address';
import { Build, RecordedLanguage } from '../builds/build';
import { Located, Resolver } from '../resolver/Resolver';
import { Site } from '../sitefiles/site';
import type { Comparison } from './compareBuilds';
import { EntityDocs } from './entityDocs';

/** All that a family is built from. */
export interface FamilyInput {
  /** What sitefiles describe, in whole families. */
  sites: readonly Site[];
  entities: ReadonlyMap<string, EntityDocs>;
  /** By entity. One that is absent is still awaited; one that cannot be had is empty. */
  builds: ReadonlyMap<string, Build>;
  /** Entities that must go unmentioned, unless they are among `entities`. */
  withheld?: { has(entityRef: string): boolean };
  /** The ids of sites whose rules are still awaited. */
  outlined?: ReadonlySet<string>;
  /** By `comparisonKey`, and awaited like builds. Without the map, no builds are compared. */
  comparisons?: ReadonlyMap<string, Comparison>;
  defaultLanguage: string;
  /** A page known to exist, which tells where the original is when a build lists no files. */
  path?: string;
}

/** A site, with what the catalog and its build say about it. */
export interface FamilySite extends Site {
  /** The entity that it is the docs of. */
  entity?: EntityDocs;
  build?: Build;
  recorded?: RecordedLanguage;
  /** On a translation. */
  statuses?: Comparison;
  /** Present where its statuses come from comparing its build with its origin's. */
  comparisonKey?: string;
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
  /** What is needed to say more is on its way, or has not been asked for. */
  isChecking?: boolean;
}

/** An original and its translations, with any other families that their entities point to. */
export interface Family {
  resolver: Resolver<FamilySite>;
  /** By entity: the site in its own language. */
  homes: ReadonlyMap<string, FamilySite>;
}

/** Whether a site's build has no page of it. */
export function isGone({ build, pages }: FamilySite): boolean {
  return build?.pages !== undefined && pages?.length === 0;
}

/**
 * Where to enter a built site. A partial translation may have no home page, and
 * then it is the page with the shortest path that is not another language's.
 */
export function findEntryPage(
  { resolver }: Family,
  site: FamilySite,
): string | undefined {
  return (site.build?.pages && site.pages)
    ?.slice()
    .sort((a, b) => a.length - b.length)
    .map(page => joinPath(site.root.url, page))
    .find(url => resolver.locate(url)?.site === site);
}
