import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../ui/log';
import { DeniedError, fetchJson } from './fetchJson';
import { openKeptCopies } from './keptCopies';
import type { Apis } from './useApis';

export type SourceApis = Pick<
  Apis,
  'config' | 'discovery' | 'fetchApi' | 'identity'
>;

const INDEX = /\/index\.json(?:[?#].*)?$/;
const folderOf = (index: string) => index.replace(INDEX, '/sitefiles/');

function isPartOf(source: string, url: string): boolean {
  const { href } = new URL(source, window.location.href);
  return url === href || (INDEX.test(href) && url.startsWith(folderOf(href)));
}

/** Where a source really is: a backend plugin may be anywhere that discovery says. */
async function discover(url: string, apis: SourceApis): Promise<string> {
  const [, pluginId, rest] =
    /^(?:plugin:\/\/|\/api\/)([^/?#]+)(.*)/.exec(url) ?? [];
  if (pluginId) return (await apis.discovery.getBaseUrl(pluginId)) + rest;
  const backend = apis.config.getOptionalString('backend.baseUrl') ?? '';
  return url.startsWith('/') ? backend.replace(/\/$/, '') + url : url;
}

/** One address in `techdocs.translations.sources`. */
export class FetchedSource {
  state: 'loading' | 'ready' | 'failed' = 'loading';
  /** What could not be fetched and why, by address. */
  readonly errors = new Map<string, string>();

  private list: unknown[] = [];
  private readonly wholeSitefiles = new Map<string, unknown>();
  private readonly requestedIds = new Set<string>();
  private readonly settledIds = new Set<string>();

  constructor(
    readonly url: string,
    private readonly apis: SourceApis,
    private readonly onChange: () => void,
  ) {
    this.load();
  }

  get sitefiles(): unknown[] {
    return this.list.map(
      entry =>
        (isRecord(entry) && this.wholeSitefiles.get(String(entry.id))) || entry,
    );
  }

  private async load(): Promise<void> {
    const isFresh = await this.fetch(
      this.url,
      'a list of sitefiles',
      Array.isArray,
      (list = []) => {
        this.list = list;
      },
    );
    this.state = isFresh ? 'ready' : 'failed';
    this.onChange();
  }

  /** An `index.json` only outlines its sitefiles: their rules are in files beside it. */
  isOutline(entry: unknown): boolean {
    return (
      INDEX.test(this.url) &&
      isRecord(entry) &&
      !entry.rules &&
      !this.wholeSitefiles.get(String(entry.id)) &&
      !this.settledIds.has(String(entry.id))
    );
  }

  async complete(id: string): Promise<void> {
    if (this.requestedIds.has(id)) return;
    this.requestedIds.add(id);
    const url = `${folderOf(this.url)}${encodeURIComponent(id)}.json`;
    const isWhole = (value: unknown): value is unknown =>
      isRecord(value) && value.id === id;
    await this.fetch(url, `the sitefile "${id}"`, isWhole, whole =>
      this.wholeSitefiles.set(id, whole),
    );
    this.settledIds.add(id);
    this.onChange();
  }

  /** Hands over the last good copy at once, and then the fresh one if it is good. A refusal takes the copy back. */
  private async fetch<T>(
    url: string,
    expected: string,
    isGood: (value: unknown) => value is T,
    accept: (value: T | undefined) => void,
  ): Promise<boolean> {
    const copies = await openKeptCopies(this.apis.identity);
    let address = url;
    try {
      address = await discover(url, this.apis);
      const kept = await copies.read(address);
      if (isGood(kept)) {
        accept(kept);
        this.onChange();
      }
      const fresh = await fetchJson(this.apis.fetchApi, address);
      if (!isGood(fresh))
        throw new Error(`It is not ${expected}. Check the address.`);
      accept(fresh);
      copies.keep(address, fresh);
      return true;
    } catch (error) {
      if (error instanceof DeniedError) {
        accept(undefined);
        await copies.drop(kept => isPartOf(address, kept));
      }
      const { message } = error as Error;
      this.errors.set(url, message);
      logOnce(`techdocs.translations.sources, ${url}: ${message}`);
      return false;
    }
  }
}
