import {
  formatCount,
  LIMITS,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, reading } from '../errors';
import { readBytes } from '../files/bytes';
import { download, isWebAddress } from './download';
import { parseSitemap } from './parseSitemap';

const MAX_SITEMAPS = 1000;

/** An index on disk prefers the files beside it to those it names on the web. */
function locateChild(listed: string, index: string): string {
  const isRemote = isWebAddress(index);
  const beside = join(dirname(index), listed.split(/[/\\]/).pop()!);
  if (!isRemote && beside !== join(index) && existsSync(beside)) return beside;

  const url =
    isRemote && URL.canParse(listed, index)
      ? new URL(listed, index).href
      : listed;
  if (isWebAddress(url)) return url;
  throw new InputError({
    message: `${index}: The index lists ${quote(listed)}, which is not an http(s) address.`,
    remedy: 'Correct the index, or give one of its sitemaps.',
  });
}

/** The page addresses in a sitemap, or in each sitemap of an index. */
export async function* readSitemap(start: string): AsyncGenerator<string[]> {
  const sources = new Set([start]);
  for (const source of sources) {
    const { isIndex, urls } = await reading(source, async () =>
      parseSitemap(
        isWebAddress(source)
          ? await download(source)
          : readBytes(source, LIMITS.sitemapBytes),
      ),
    );
    if (isIndex) urls.forEach(url => sources.add(locateChild(url, source)));
    else yield urls;

    if (sources.size > MAX_SITEMAPS) {
      throw new InputError({
        message: `${start}: The index leads to more than the limit of ${formatCount(MAX_SITEMAPS)} sitemaps.`,
        remedy: 'Give the one sitemap that has this site.',
      });
    }
  }
}
