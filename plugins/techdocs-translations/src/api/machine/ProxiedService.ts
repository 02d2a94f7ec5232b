import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import type { Apis } from '../useApis';
import { providerError, Refusal } from './ProviderError';

export type ProxyApis = Pick<Apis, 'discovery' | 'fetchApi'>;

const LOOKUP_MS = 10_000;
const KEEP_FAILURE_MS = 2_000;
const LONGEST_DETAIL = 200;

/** A service's own words, or those of Backstage in front of it. */
function detailOf(body: unknown): string {
  if (!isRecord(body)) return '';
  const { error, message } = body;
  const detail = isRecord(error) ? error.message : (error ?? message);
  return typeof detail === 'string' ? detail.slice(0, LONGEST_DETAIL) : '';
}

/** `Retry-After` holds seconds or a date. */
function readRetryAfter(header: string | null): number | undefined {
  const ms = Number(header) * 1000 || Date.parse(header ?? '') - Date.now();
  return ms > 0 ? ms : undefined;
}

/** A service that answers in JSON, behind Backstage's proxy. */
export class ProxiedService {
  private readonly lookups = new Map<string, Promise<unknown>>();

  constructor(
    private readonly apis: ProxyApis,
    private readonly proxy: string,
    private readonly readRefusal: (status: number, detail: string) => Refusal,
  ) {}

  /** Fetches something once, however many ask. A failure is soon forgotten. */
  lookUp<T>(path: string, read: (body: unknown) => T): Promise<T> {
    if (!this.lookups.has(path)) {
      const signal = AbortSignal.timeout(LOOKUP_MS);
      const lookup = this.request(path, { signal }).then(read);
      this.lookups.set(path, lookup);
      lookup.catch(() =>
        setTimeout(() => this.lookups.delete(path), KEEP_FAILURE_MS),
      );
    }
    return this.lookups.get(path) as Promise<T>;
  }

  post(
    path: string,
    fields: object | URLSearchParams,
    signal: AbortSignal,
  ): Promise<unknown> {
    const [type, body] =
      fields instanceof URLSearchParams
        ? ['application/x-www-form-urlencoded', String(fields)]
        : ['application/json', JSON.stringify(fields)];
    const headers = { 'content-type': type };
    return this.request(path, { method: 'POST', headers, body, signal });
  }

  private async request(path: string, init: RequestInit): Promise<unknown> {
    const base = await this.apis.discovery.getBaseUrl('proxy');
    const response = await this.apis.fetchApi.fetch(base + this.proxy + path, {
      ...init,
      cache: 'no-store',
    });
    const body: unknown = await response.json().catch(() => undefined);
    if (response.ok) return body;

    const { status, headers } = response;
    const detail =
      status === 404 ? 'Check proxy.endpoints in app-config.' : detailOf(body);
    throw providerError(
      `${this.proxy}${path} answered with HTTP ${status}. ${detail}`.trim(),
      {
        ...this.readRefusal(status, detail),
        retryAfterMs: readRetryAfter(headers.get('retry-after')),
      },
    );
  }
}

/** The entries of a service's list of languages. */
export function asEntries(body: unknown): Record<string, unknown>[] {
  if (Array.isArray(body)) return body.filter(isRecord);
  throw providerError(
    'The answer is no list of languages. Check the target of the proxy.',
  );
}
