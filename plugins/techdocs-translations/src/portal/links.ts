import {
  parseAddress,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import type { Edition } from '../sources/Editions';
import type { Store } from '../sources/Store';

/** Where a link leads: to a route of the portal, or to another host. */
export interface Destination {
  href: string;
  route?: string;
  host?: string;
}

/** Turns a resolver's address into a link. Docs open in the standalone reader unless `rootOf` says otherwise. */
export function toDestination(
  store: Store,
  url: string,
  edition?: Edition,
  rootOf?: (host: string) => string | undefined,
): Destination {
  const host = parseAddress(url)?.host;
  if (host) return { href: url, host };

  const docs = splitDocsAddress(url);
  const root =
    docs &&
    (rootOf?.(docs.entityRef) ??
      store.routes.readerPath(store.spell(docs.entityRef, edition?.entity)));
  const route = docs ? `${root}/${docs.rest}` : url;
  return { href: store.routes.basePath + route, route };
}

export const NEW_TAB = {
  target: '_blank',
  rel: 'noopener noreferrer',
} as const;
