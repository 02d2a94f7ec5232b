import { useApiHolder } from '@backstage/core-plugin-api';
import {
  appLanguageApiRef,
  TranslationFunction,
  useTranslationRef,
} from '@backstage/core-plugin-api/alpha';
import { canonicalLanguage } from 'backstage-plugin-techdocs-translations-common';
import { techDocsTranslationsTranslationRef } from './readerMessages';

export interface Words {
  t: TranslationFunction<typeof techDocsTranslationsTranslationRef.T>;
  interfaceLanguage: string;
}

/** The plugin's messages, and the language of the interface. */
export function useWords(): Words {
  const { t } = useTranslationRef(techDocsTranslationsTranslationRef);
  const language = useApiHolder()
    .get(appLanguageApiRef)
    ?.getLanguage().language;
  return { t, interfaceLanguage: canonicalLanguage(language ?? '') ?? 'en' };
}
