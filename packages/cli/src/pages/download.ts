import { LIMITS } from 'backstage-plugin-techdocs-translations-common';
import { describeError, InputError } from '../errors';
import { tooLarge } from '../files/bytes';

const TIME_LIMIT_SECONDS = 30;
const REMEDY =
  'Check the address, or download the sitemap yourself and give the file.';

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export async function download(url: string): Promise<Buffer> {
  const signal = AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000);
  try {
    const { ok, status, body } = await fetch(url, { signal });
    if (!ok || !body) {
      await body?.cancel();
      throw new InputError({
        message: `The server answered with status ${status}.`,
        remedy: REMEDY,
      });
    }

    const reader = body.getReader();
    const pieces: Uint8Array[] = [];
    for (let size = 0; size <= LIMITS.sitemapBytes;) {
      const { done, value } = await reader.read();
      if (done) return Buffer.concat(pieces);
      pieces.push(value);
      size += value.length;
    }
    await reader.cancel();
    throw tooLarge(LIMITS.sitemapBytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = signal.aborted
      ? `It did not arrive within the limit of ${TIME_LIMIT_SECONDS} seconds.`
      : `It could not be fetched (${describeError(error)}).`;
    throw new InputError({ message, remedy: REMEDY });
  }
}
