import { StorageApi, StorageValueSnapshot } from '@backstage/core-plugin-api';
import {
  canonicalLanguage,
  isRecord,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { logOnce } from '../ui/log';
import { Cell, useCell } from './Cell';
import { useChosenInterfaceLanguage } from './interfaceLanguage';
import { Settings } from './settings';

const BUCKET = 'techdocs-translations';
const KEY = 'preference';

/** As stored, beside `version: 1`. */
interface Stored {
  /** The language last picked. */
  language?: string;
  /** Absent until the reader has set it, so that the operator's default applies. */
  always?: boolean;
  /** Languages that are not to be offered. */
  dismissed: string[];
}

type Change = (stored: Stored) => Partial<Stored>;

export interface Preference {
  always: boolean;
  dismissed: string[];
  isLoaded: boolean;
  /** The reader's languages, best first. */
  wanted: string[];
  save(change: Change): void;
}

function toLanguages(values: readonly unknown[]): string[] {
  return values.flatMap(
    value => (typeof value === 'string' && canonicalLanguage(value)) || [],
  );
}

function readStored(value: unknown): Stored {
  const { language, always, dismissed } = isRecord(value)
    ? value
    : ({} as Record<string, unknown>);
  return {
    language: toLanguages([language])[0],
    always: typeof always === 'boolean' ? always : undefined,
    dismissed: toLanguages(Array.isArray(dismissed) ? dismissed : []),
  };
}

export class SavedPreference {
  readonly snapshot: Cell<StorageValueSnapshot<{}>>;
  private readonly bucket: StorageApi;
  private readonly arrival: Promise<void>;

  constructor(storage: StorageApi) {
    this.bucket = storage.forBucket(BUCKET);
    this.snapshot = new Cell(this.bucket.snapshot<{}>(KEY));
    this.arrival = new Promise(resolve => {
      this.bucket.observe$<{}>(KEY).subscribe(next => {
        if (next.presence === 'unknown') return;
        this.snapshot.set(next);
        resolve();
      });
    });
  }

  readonly save = async (change: Change): Promise<void> => {
    // What has yet to arrive would be overwritten.
    if (this.snapshot.get().presence === 'unknown') await this.arrival;
    const saved = this.snapshot.get().value;
    const before = isRecord(saved) ? saved : {};
    const value = { version: 1, ...before, ...change(readStored(before)) };
    this.snapshot.set({ key: KEY, presence: 'present', value });
    try {
      await this.bucket.set(KEY, value);
    } catch (error) {
      logOnce(`The language preference could not be saved: ${error}`);
    }
  };
}

export function usePreference(
  { snapshot, save }: SavedPreference,
  { alwaysSwitch, defaultLanguage }: Settings,
): Preference {
  const { value, presence } = useCell(snapshot);
  const interfaceLanguage = useChosenInterfaceLanguage(defaultLanguage);
  return useMemo(() => {
    const { language, always = alwaysSwitch, dismissed } = readStored(value);
    const wanted = language
      ? [language]
      : toLanguages([interfaceLanguage, ...navigator.languages]);
    return {
      always,
      dismissed,
      wanted,
      save,
      isLoaded: presence !== 'unknown',
    };
  }, [value, presence, save, alwaysSwitch, interfaceLanguage]);
}
