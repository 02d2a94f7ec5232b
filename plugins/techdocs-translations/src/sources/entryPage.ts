import {
  joinPath,
  Resolver,
} from 'backstage-plugin-techdocs-translations-common';
import { Edition } from './Editions';

/** Whether an edition's build has no page of it. */
export function isGone({ site, build }: Edition): boolean {
  return build?.pages !== undefined && site.pages?.length === 0;
}

/**
 * Where to enter a built site. A partial translation may have no home page, and
 * then it is the page with the shortest path that is not another language's.
 */
export function findEntryPage(
  resolver: Resolver,
  { site, build }: Edition,
): string | undefined {
  const pages = build?.pages && site.pages;
  return pages
    ?.slice()
    .sort((a, b) => a.length - b.length)
    .map(page => joinPath(site.root.url, page))
    .find(url => resolver.locate(url)?.site === site);
}
