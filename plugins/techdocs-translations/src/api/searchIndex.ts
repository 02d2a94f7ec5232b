import { fetchApiRef } from '@backstage/core-plugin-api';
import { techdocsStorageApiRef } from '@backstage/plugin-techdocs-react';
import {
  FamilySite,
  hostOf,
  IndexEntry,
  IndexReader,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from './Client';

const MOST_BYTES = 128 * 2 ** 20;
const PIECE_BYTES = 2 ** 18;

/** The entries of the search index of a site's build, as they arrive. */
export async function* fetchSearchIndex(
  client: Client,
  site: FamilySite,
): AsyncGenerator<IndexEntry[]> {
  const entity = client.routes.toTriplet(
    client.spell(hostOf(site)!, site.entity),
  );
  const url = await client.apis
    .get(techdocsStorageApiRef)!
    .getBaseUrl('search/search_index.json', entity, '');
  const response = await client.apis.get(fetchApiRef)!.fetch(url);
  if (!response.ok || !response.body)
    throw new Error(`${url} answered with HTTP ${response.status}.`);

  const body = response.body.getReader();
  const [decoder, reader] = [new TextDecoder(), new IndexReader()];
  const announced = Number(response.headers.get('content-length'));
  try {
    for (let size = 0; ;) {
      if (Math.max(size, announced) > MOST_BYTES)
        throw new Error(
          `${url} is larger than the limit of ${MOST_BYTES / 2 ** 20} MB.`,
        );
      const { value } = await body.read();
      if (!value) break;
      size += value.length;
      for (let at = 0; at < value.length; at += PIECE_BYTES)
        yield reader.push(
          decoder.decode(value.subarray(at, at + PIECE_BYTES), {
            stream: true,
          }),
        );
    }
    yield [reader.end()];
  } finally {
    body.cancel().catch(() => {});
  }
}
