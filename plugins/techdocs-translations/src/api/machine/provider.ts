import { createApiRef } from '@backstage/core-plugin-api';

/**
 * Two BCP 47 tags.
 *
 * @public
 */
export interface LanguagePair {
  source: string;
  target: string;
}

/**
 * An engine or a service that translates text.
 *
 * @public
 */
export interface MachineTranslationProvider {
  /** What `techdocs.translations.machineTranslation` lists it as. */
  id: string;
  /** What readers are told. */
  name: string;
  /** No text leaves the reader's device. */
  isOnDevice?: boolean;
  /** Called for many pairs, and before the reader has asked for anything. */
  supports(pair: LanguagePair): Promise<boolean>;
  /** Called before each translation. `onProgress` takes the share of a download that is done. */
  prepare?(
    pair: LanguagePair,
    options: { signal: AbortSignal; onProgress(share: number): void },
  ): Promise<void>;
  /**
   * Translates pieces of HTML, and keeps their tags. An error with a `reason` of
   * `'busy'` is retried after a pause, one of `'too-large'` with less text, and
   * `'quota'` is explained to the reader.
   */
  translate(
    pair: LanguagePair,
    texts: string[],
    options: { signal: AbortSignal },
  ): Promise<string[]>;
}

/** Built-in providers may take plain text, where their engines would cut a sentence at each tag. */
export interface Provider extends MachineTranslationProvider {
  format?: 'html' | 'text';
}

/**
 * An app's own providers. Each is used once the configuration lists it.
 *
 * @public
 */
export interface MachineTranslationApi {
  providers: MachineTranslationProvider[];
}

/**
 * An app implements this to add providers of machine translation.
 *
 * @public
 */
export const machineTranslationApiRef = createApiRef<MachineTranslationApi>({
  id: 'plugin.techdocs-translations.machine-translation',
});
