import {
  Family,
  FamilySite,
  Finding,
  findingKey,
  pairPages,
  toFinding,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../api/Client';
import { fetchPage } from '../api/pages';
import { withDeadline } from '../api/withDeadline';
import { comparePages } from '../reader/comparePages';
import { parsePage } from '../reader/parsePage';

// Each takes two requests, and browsers open six connections to a host.
const PAGES_AT_ONCE = 2;
const ANSWER_S = 30;

export interface Progress {
  done: number;
  total: number;
  errors: Error[];
}

async function fetchSide(client: Client, url: string, site: FamilySite) {
  const { html } = await withDeadline(
    ANSWER_S * 1000,
    new Error(`There was no answer in ${ANSWER_S} seconds.`),
    () => fetchPage(client, url, site.entity),
  );
  return { url, site, article: parsePage(html) };
}

/**
 * Compares a translation's pages with their originals, and goes on from where
 * an earlier run stopped. The client learns what was found when it ends or is stopped.
 */
export async function compareSite(
  client: Client,
  { family, site }: { family: Family; site: FamilySite },
  {
    signal,
    onProgress,
  }: { signal: AbortSignal; onProgress(progress: Progress): void },
): Promise<void> {
  // As in the reader, a translation of a translation is compared with what it translates.
  const origin = family.resolver.site(site.origin!)!;
  const pairs = pairPages(family.resolver, origin, site).flatMap(
    ({ originalUrl, translationUrl }) =>
      translationUrl ? [[originalUrl, translationUrl]] : [],
  );
  const known = client.findings.get();
  const open = pairs.filter(([, url]) => !known.has(findingKey(url)));
  const queue = open.length > 0 ? open : [...pairs];
  const progress = {
    done: pairs.length - queue.length,
    total: pairs.length,
    errors: [] as Error[],
  };
  const findings = new Map<string, Finding>();

  async function compare([originalUrl, url]: string[]): Promise<void> {
    const sides = await Promise.all([
      fetchSide(client, originalUrl, origin),
      fetchSide(client, url, site),
    ]);
    const { differences } = await comparePages(client, family, sides, signal);
    findings.set(findingKey(url), toFinding(differences));
  }
  async function work(): Promise<void> {
    while (queue.length > 0 && !signal.aborted) {
      const pair = queue.shift()!;
      try {
        await compare(pair);
        progress.done++;
      } catch (error) {
        if (signal.aborted) return;
        progress.errors.push(
          new Error(`${pair[1]}: ${(error as Error).message}`),
        );
      }
      if (!signal.aborted) onProgress({ ...progress });
    }
  }

  onProgress({ ...progress });
  const stopped = new Promise(resolve =>
    signal.addEventListener('abort', resolve),
  );
  await Promise.race([
    stopped,
    Promise.all(Array.from({ length: PAGES_AT_ONCE }, work)),
  ]);
  client.learn(findings);
}
