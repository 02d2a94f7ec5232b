import {
  entityRefToRoot,
  runsOf,
} from 'backstage-plugin-techdocs-translations-common';
import type { Client } from '../api/Client';
import { fetchPage } from '../api/pages';
import { withDeadline } from '../api/withDeadline';
import { parsePage } from './parsePage';
import type { Passage } from './passages';
import type { View } from './useView';

const PAGE_MS = 30_000;

const squeeze = (text: string) => text.replace(/\s+/g, '');

/**
 * Tells which passages the entity in view really has on this page. Between two
 * entities with the same path, TechDocs renders the one's text as the other's,
 * and nothing in that rendering shows it.
 */
export async function fetchPassageCheck(
  client: Client,
  { host, path, subjects }: View,
): Promise<(passage: Passage) => boolean> {
  const { html } = await withDeadline(
    PAGE_MS,
    new Error('TechDocs did not answer in time.'),
    () => fetchPage(client, entityRefToRoot(host) + path, subjects[0]),
  );
  const served = squeeze(parsePage(html).textContent!);
  return ({ pieces }) =>
    runsOf(pieces).every(run => served.includes(squeeze(run)));
}
