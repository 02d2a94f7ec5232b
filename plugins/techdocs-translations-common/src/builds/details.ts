import { asWebAddress } from '../address';
import { isRecord } from '../sitefiles/fields';
import { pageKey } from '../text';

/** A section that is behind its original. Sections go by their headings' ids, which are empty for a page's top. */
export interface SectionChange {
  kind: 'changed' | 'missing' | 'removed';
  original?: string;
  translation?: string;
}

/** What the MkDocs plugin has recorded of one page. */
export interface PageDetails {
  source?: string;
  /** What a version 1 stamp of this page would say. */
  fingerprint?: string;
  sections?: { id: string; digest: string }[];
  stamp?: string;
  originalPage?: string;
  editUrl?: string;
  changes: SectionChange[];
}

/** By the key of a page's decoded path in its build. */
export type Details = ReadonlyMap<string, PageDetails>;

const asText = (value: unknown) =>
  typeof value === 'string' ? value : undefined;
const asList = (value: unknown) =>
  Array.isArray(value) ? (value as unknown[]) : undefined;

function readChange(change: unknown): SectionChange[] {
  if (!isRecord(change)) return [];
  const kind = (['changed', 'missing', 'removed'] as const).find(
    known => known === change.kind,
  );
  return kind
    ? [
        {
          kind,
          original: asText(change.original),
          translation: asText(change.translation),
        },
      ]
    : [];
}

function readPage(page: Record<string, unknown>): PageDetails {
  return {
    source: asText(page.source),
    fingerprint: asText(page.fingerprint),
    sections: asList(page.sections)?.map(section => {
      const [id = '', digest = ''] = (asList(section) ?? []).map(asText);
      return { id, digest };
    }),
    stamp: asText(page.stamp),
    originalPage: asText(page.originalPage),
    editUrl: asWebAddress(page.editUrl),
    changes: asList(page.changes)?.flatMap(readChange) ?? [],
  };
}

/** Takes what it understands of a `techdocs_translations.json`. */
export function readDetails(file: unknown): Details {
  const pages =
    isRecord(file) && file.version === 1 && isRecord(file.pages)
      ? file.pages
      : {};
  return new Map(
    Object.entries(pages).flatMap(([path, page]) =>
      isRecord(page) ? [[pageKey(path.normalize('NFC')), readPage(page)]] : [],
    ),
  );
}
