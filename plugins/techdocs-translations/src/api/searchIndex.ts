import {
  FamilySite,
  IndexEntry,
  IndexReader,
} from 'backstage-plugin-techdocs-translations-common';
import { Client } from './Client';
import { readBody } from './readBody';

const MOST_BYTES = 128 * 2 ** 20;

/** The entries of the search index of a site's build, as they arrive. */
export async function* fetchSearchIndex(
  client: Client,
  site: FamilySite,
): AsyncGenerator<IndexEntry[]> {
  const response = await client.fetchBuiltFile(
    site,
    'search/search_index.json',
  );
  const tooLarge = new Error(
    `${response.url} is larger than the limit of ${MOST_BYTES / 2 ** 20} MB.`,
  );
  const [decoder, reader] = [new TextDecoder(), new IndexReader()];
  for await (const bytes of readBody(response, MOST_BYTES, tooLarge))
    yield reader.push(decoder.decode(bytes, { stream: true }));
  reader.end();
}
