import { asWebAddress } from '../address';
import { isRecord } from '../sitefiles/fields';
import { pageKey } from '../text';

/** A place in the original, by the words that lead up to it. */
export interface ChangedWords {
  after: string;
  added: string;
  removed: string;
}

/** A section that is behind its original. Sections go by their headings' ids, which are empty for a page's top. */
export interface SectionChange {
  kind: 'changed' | 'missing' | 'removed';
  original?: string;
  translation?: string;
  /** Absent where the build could not tell. */
  of?: 'facts' | 'wording';
  /** Where history knew the earlier text. */
  words?: ChangedWords[];
}

/** What the MkDocs plugin has recorded of one page. */
export interface PageDetails {
  source?: string;
  /** What a version 1 stamp of this page would say. */
  fingerprint?: string;
  /** With the digest of each for stamps of version 2, and of version 3 where the build knew those. */
  sections?: { id: string; v2: string; v3?: string }[];
  /** A digest of the words below its headings. */
  prose?: string;
  stamp?: string;
  originalPage?: string;
  editUrl?: string;
  changes: SectionChange[];
}

/** By the key of a page's decoded path in its build. */
export type Details = ReadonlyMap<string, PageDetails>;

const KINDS = ['changed', 'missing', 'removed'] as const;

const asText = (value: unknown) =>
  typeof value === 'string' ? value : undefined;
const asList = (value: unknown) =>
  Array.isArray(value) ? (value as unknown[]) : undefined;

function readWords(place: unknown): ChangedWords[] {
  if (!isRecord(place)) return [];
  const [after = '', added = '', removed = ''] = [
    place.after,
    place.added,
    place.removed,
  ].map(asText);
  return [{ after, added, removed }];
}

function readChange(change: unknown): SectionChange[] {
  if (!isRecord(change)) return [];
  const kind = KINDS.find(known => known === change.kind);
  if (!kind) return [];
  return [
    {
      kind,
      original: asText(change.original),
      translation: asText(change.translation),
      of: (['facts', 'wording'] as const).find(known => known === change.of),
      words: asList(change.words)?.flatMap(readWords),
    },
  ];
}

function readPage(page: Record<string, unknown>): PageDetails {
  return {
    source: asText(page.source),
    fingerprint: asText(page.fingerprint),
    sections: asList(page.sections)?.map(section => {
      const [id = '', v2 = '', v3] = (asList(section) ?? []).map(asText);
      return { id, v2, v3 };
    }),
    prose: asText(page.prose),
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
