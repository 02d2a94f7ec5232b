import { fetchApiRef } from '@backstage/core-plugin-api';
import { techdocsStorageApiRef } from '@backstage/plugin-techdocs-react';
import {
  compareBuilds,
  Comparison,
  Details,
  DETAILS_FILE,
  Family,
  FamilySite,
  hostOf,
  readDetails,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from './Client';

async function fetchDetails(
  { apis, routes }: Client,
  spelledRef: string,
): Promise<Details> {
  const url = await apis
    .get(techdocsStorageApiRef)!
    .getBaseUrl(DETAILS_FILE, routes.toTriplet(spelledRef), '');
  // A copy from an earlier build would not agree with the metadata.
  const response = await apis
    .get(fetchApiRef)!
    .fetch(url, { cache: 'no-cache' });
  if (!response.ok)
    throw new Error(`${url} answered with HTTP ${response.status}.`);
  return readDetails(await response.json());
}

/** The details of a site's build, which are fetched once for each build. */
export function loadDetails(
  client: Client,
  site: FamilySite,
): Promise<Details> {
  const spelledRef = client.spell(hostOf(site)!, site.entity);
  const key = `${spelledRef} ${site.build?.builtAt}`;
  const request = client.details.get(key) ?? fetchDetails(client, spelledRef);
  client.details.set(key, request);
  request.catch(() => client.details.delete(key));
  return request;
}

export async function loadComparison(
  client: Client,
  { resolver }: Family,
  site: FamilySite,
): Promise<Comparison> {
  const origin = resolver.site(site.origin!)!;
  const details = await Promise.all(
    [origin, site].map(each => loadDetails(client, each)),
  );
  return compareBuilds(resolver, origin, site, details);
}
