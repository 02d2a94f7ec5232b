import {
  FamilySite,
  parseAddress,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from './Client';

/** Where a link leads: to a route of the portal, or else to another host. */
export interface Destination {
  href: string;
  route?: string;
}

/** Turns a resolver's address into a link. Docs open in the standalone reader unless `rootOf` says otherwise. */
export function toDestination(
  client: Client,
  { url, site }: { url: string; site: FamilySite },
  rootOf?: (host: string) => string | undefined,
): Destination {
  if (parseAddress(url)?.host) return { href: url };
  const docs = splitDocsAddress(url);
  const root =
    docs &&
    (rootOf?.(docs.entityRef) ??
      client.routes.readerPath(client.spell(docs.entityRef, site.entity)));
  const route = docs ? `${root}/${docs.rest}` : url;
  return { href: client.routes.basePath + route, route };
}
