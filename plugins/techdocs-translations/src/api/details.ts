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

/** The details of a site's build, which are fetched once for each build. */
export function loadDetails(
  client: Client,
  site: FamilySite,
): Promise<Details> {
  const key = `${hostOf(site)} ${site.build?.builtAt}`;
  // A copy from an earlier build would not agree with the metadata.
  const request =
    client.details.get(key) ??
    client
      .fetchBuiltFile(site, DETAILS_FILE, { cache: 'no-cache' })
      .then(async response => readDetails(await response.json()));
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
