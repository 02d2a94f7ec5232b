import type { FetchApi } from '@backstage/core-plugin-api';
import { LIMITS } from 'backstage-plugin-techdocs-translations-common';

const TIME_LIMIT_S = 10;
const CACHE_NAME = 'techdocs-translations';

const TOO_LARGE = `It is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB. Split it, or publish it with an index.json.`;

async function readText(response: Response): Promise<string> {
  if (Number(response.headers.get('content-length')) > LIMITS.bytes)
    throw new Error(TOO_LARGE);
  const reader = response.body?.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; reader;) {
    const { done, value } = await reader.read();
    size += value?.length ?? 0;
    if (size > LIMITS.bytes) throw new Error(TOO_LARGE);
    try {
      text += decoder.decode(value, { stream: !done });
    } catch {
      throw new Error(
        'It is not UTF-8. Publish what "sitefiles bundle" writes.',
      );
    }
    if (done) break;
  }
  return text;
}

async function download(
  fetchApi: FetchApi,
  url: string,
  signal: AbortSignal,
): Promise<unknown> {
  const response = await fetchApi.fetch(url, { signal }).catch(() => {
    throw new Error(
      'It could not be reached. Check the address, its CORS headers and backend.csp.connect-src.',
    );
  });
  if (!response.ok)
    throw new Error(
      `It answered with HTTP ${response.status}. Check the address and who may read it.`,
    );
  const text = await readText(response);
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(
      'It is not JSON. Give the address of the raw file, not of a page that shows it.',
    );
  }
}

/** Fetches JSON within limits of time and size. Each error says what to do about it. */
export async function fetchJson(
  fetchApi: FetchApi,
  url: string,
): Promise<unknown> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () =>
        reject(
          new Error(
            `It did not answer within ${TIME_LIMIT_S} seconds. Check its server.`,
          ),
        ),
      TIME_LIMIT_S * 1000,
    );
  });
  try {
    return await Promise.race([
      download(fetchApi, url, controller.signal),
      deadline,
    ]);
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

// Cache Storage holds far more than localStorage. Browsers withhold it on plain
// http and in some private modes, and there is then simply no kept copy.

export async function keepCopy(url: string, value: unknown): Promise<void> {
  try {
    await (
      await caches.open(CACHE_NAME)
    ).put(url, new Response(JSON.stringify(value)));
  } catch {
    // See above.
  }
}

export async function readKeptCopy(url: string): Promise<unknown> {
  try {
    return await (await (await caches.open(CACHE_NAME)).match(url))?.json();
  } catch {
    return undefined;
  }
}
