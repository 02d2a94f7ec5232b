import {
  EntityDocs,
  findingKey,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from './Client';

/** A built page of the portal, not yet sanitized. */
export interface FetchedPage {
  html: string;
  /** The address to load one of its images or downloads from. */
  locateFile(reference: string): Promise<string>;
}

export async function fetchPage(
  client: Client,
  url: string,
  atHand?: EntityDocs,
): Promise<FetchedPage> {
  const storage = client.apis.techdocsStorage!;
  const { entityRef, rest } = splitDocsAddress(url)!;
  const entity = client.routes.toTriplet(client.spell(entityRef, atHand));
  const [path] = rest.split(/[?#]/);

  async function locateFile(reference: string): Promise<string> {
    const address = await storage.getBaseUrl(reference, entity, path);
    const isOwnSvg =
      new URL(address).pathname.endsWith('.svg') &&
      address.startsWith(await storage.getApiOrigin());
    if (!isOwnSvg) return address;
    // TechDocs serves SVG as plain text, which no image element shows.
    const response = await client.apis.fetchApi.fetch(address);
    if (!response.ok)
      throw new Error(`${address} answered with HTTP ${response.status}.`);
    return `data:image/svg+xml,${encodeURIComponent(await response.text())}`;
  }
  const html = await client.pages.load(findingKey(url), () =>
    storage.getEntityDocs(entity, path),
  );
  return { html, locateFile };
}
