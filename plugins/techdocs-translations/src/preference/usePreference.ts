import {
  storageApiRef,
  useApi,
  useApiHolder,
} from '@backstage/core-plugin-api';
import { appLanguageApiRef } from '@backstage/core-plugin-api/alpha';
import {
  canonicalLanguage,
  isRecord,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo, useState } from 'react';
import { logOnce } from '../common/log';

const BUCKET = 'techdocs-translations';
const KEY = 'preference';

/** As stored, beside `version: 1`. */
interface StoredPreference {
  /** The language last picked. */
  language?: string;
  /** Absent until the reader has set it, so that the operator's default applies. */
  always?: boolean;
  /** Languages that are not to be offered. */
  dismissed: string[];
}

export interface Preference extends StoredPreference {
  isLoaded: boolean;
  /** The reader's languages, best first. */
  wanted: string[];
  save(change: Partial<StoredPreference>): void;
}

function toLanguages(values: readonly unknown[]): string[] {
  return values.flatMap(
    value => (typeof value === 'string' && canonicalLanguage(value)) || [],
  );
}

function readStored(value: unknown): StoredPreference {
  const { language, always, dismissed } = isRecord(value)
    ? value
    : ({} as Record<string, unknown>);
  return {
    language: toLanguages([language])[0],
    always: typeof always === 'boolean' ? always : undefined,
    dismissed: toLanguages(Array.isArray(dismissed) ? dismissed : []),
  };
}

/**
 * Backstage does not record whether the reader chose the interface language.
 * English is what a reader gets without choosing, so it is taken for no choice.
 */
function useChosenInterfaceLanguage(): string | undefined {
  const api = useApiHolder().get(appLanguageApiRef);
  const language = api?.getLanguage().language;
  const hasChoice = (api?.getAvailableLanguages().languages.length ?? 0) > 1;
  return hasChoice && language !== 'en' ? language : undefined;
}

export function usePreference(): Preference {
  const storage = useApi(storageApiRef);
  const bucket = useMemo(() => storage.forBucket(BUCKET), [storage]);
  const [snapshot, setSnapshot] = useState(() => bucket.snapshot(KEY));
  const interfaceLanguage = useChosenInterfaceLanguage();

  useEffect(() => {
    const subscription = bucket.observe$(KEY).subscribe(setSnapshot);
    return () => subscription.unsubscribe();
  }, [bucket]);

  return useMemo(() => {
    const stored = readStored(snapshot.value);
    return {
      ...stored,
      isLoaded: snapshot.presence !== 'unknown',
      wanted: stored.language
        ? [stored.language]
        : toLanguages([interfaceLanguage, ...navigator.languages]),
      async save(change) {
        const before = isRecord(snapshot.value) ? snapshot.value : {};
        const value = { version: 1, ...before, ...change };
        setSnapshot({ key: KEY, presence: 'present', value });
        try {
          await bucket.set(KEY, value);
        } catch (error) {
          logOnce(`The language preference could not be saved: ${error}`);
        }
      },
    };
  }, [bucket, snapshot, interfaceLanguage]);
}
