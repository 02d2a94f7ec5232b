import type { FetchApi } from '@backstage/core-plugin-api';
import { LIMITS } from 'backstage-plugin-techdocs-translations-common';
import { readBody } from './readBody';
import { withDeadline } from './withDeadline';

const TIME_LIMIT_S = 10;

const TOO_LARGE = `It is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB. Split it, or publish it with an index.json.`;

/** This reader may not have it. */
export class DeniedError extends Error {}

async function readText(response: Response): Promise<string> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  function decode(bytes?: Uint8Array): string {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new Error(
        'It is not UTF-8. Publish what "sitefiles bundle" writes.',
      );
    }
  }
  let text = '';
  for await (const bytes of readBody(
    response,
    LIMITS.bytes,
    new Error(TOO_LARGE),
  ))
    text += decode(bytes);
  return text + decode();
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
  if (!response.ok) {
    const Failure = [401, 403].includes(response.status) ? DeniedError : Error;
    throw new Failure(
      `It answered with HTTP ${response.status}. Check the address and who may read it.`,
    );
  }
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
export function fetchJson(fetchApi: FetchApi, url: string): Promise<unknown> {
  const stop = new AbortController();
  return withDeadline(
    TIME_LIMIT_S * 1000,
    new Error(
      `It did not answer within ${TIME_LIMIT_S} seconds. Check its server.`,
    ),
    () => download(fetchApi, url, stop.signal),
  ).finally(() => stop.abort());
}
