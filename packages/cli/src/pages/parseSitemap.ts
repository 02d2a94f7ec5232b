import { LIMITS } from 'backstage-plugin-techdocs-translations-common';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { gunzipSync } from 'node:zlib';
import { describeError, InputError } from '../errors';
import { tooLarge } from '../files/bytes';
import { decode } from '../files/encoding';
import { valueAt } from '../files/syntax';
import { isWebAddress } from './download';

export interface Sitemap {
  /** An index lists further sitemaps, not pages. */
  isIndex: boolean;
  urls: string[];
}

function notASitemap(reason: string): InputError {
  return new InputError({
    message: `It is not a sitemap: ${reason}.`,
    remedy:
      "Give the site's sitemap.xml; its robots.txt often says where that is.",
  });
}

function unpack(bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.sitemapBytes });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(LIMITS.sitemapBytes);
    throw notASitemap(`its gzip data is damaged (${describeError(error)})`);
  }
}

function toText(bytes: Buffer): string {
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(
    bytes.toString('latin1', 0, 200),
  )?.[1];
  if (!declared || /^utf/i.test(declared)) return decode(bytes).text;
  try {
    return new TextDecoder(declared, { fatal: true }).decode(bytes);
  } catch {
    throw notASitemap(`it cannot be read as ${declared}, which it says it is`);
  }
}

function parseXml(text: string): unknown {
  // Sitemaps have no use for a DOCTYPE, whose entities can expand without end.
  if (/<!DOCTYPE/i.test(text))
    throw notASitemap('it has a DOCTYPE, as a web page does');
  // The parser alone would take half a sitemap for a whole one.
  const validity = XMLValidator.validate(text);
  if (validity !== true) {
    throw notASitemap(
      `its XML is broken or cut short at line ${validity.err.line}`,
    );
  }
  try {
    return new XMLParser({
      removeNSPrefix: true,
      parseTagValue: false,
      // This is what turns on numeric references such as &#38;.
      htmlEntities: true,
    }).parse(text);
  } catch (error) {
    throw notASitemap(describeError(error));
  }
}

/** Reads a sitemap or an index: XML or one URL a line, gzipped or not. */
export function parseSitemap(bytes: Buffer): Sitemap {
  const text = toText(unpack(bytes)).trim();
  if (isWebAddress(text))
    return { isIndex: false, urls: text.split(/[\r\n]+/) };
  if (!text.startsWith('<'))
    throw notASitemap('it is neither XML nor a list of URLs');

  const root = parseXml(text);
  const isIndex = valueAt(root, ['sitemapindex']) !== undefined;
  if (!isIndex && valueAt(root, ['urlset']) === undefined) {
    throw notASitemap('it has no <urlset> or <sitemapindex>');
  }
  const items = valueAt(
    root,
    isIndex ? ['sitemapindex', 'sitemap'] : ['urlset', 'url'],
  );
  const urls = [items]
    .flat()
    .map(item => valueAt(item, ['loc']))
    .filter(url => typeof url === 'string');
  return { isIndex, urls };
}
