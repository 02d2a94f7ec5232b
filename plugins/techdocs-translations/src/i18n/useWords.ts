import { useApiHolder } from '@backstage/core-plugin-api';
import {
  appLanguageApiRef,
  createTranslationRef,
  TranslationFunction,
  useTranslationRef,
} from '@backstage/core-plugin-api/alpha';
import { canonicalLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import {
  readerMessages,
  techDocsTranslationsTranslationRef,
} from './readerMessages';
import { translationsFor } from './translations';

export interface Words {
  t: TranslationFunction<typeof techDocsTranslationsTranslationRef.T>;
  interfaceLanguage: string;
}

type Definition = Pick<
  Parameters<typeof createTranslationRef>[0],
  'id' | 'messages'
>;

/** Uses a translation ref that is made anew with the app's own language tags. Backstage knows a ref by its id. */
export function useMessages<T>({ id, messages }: Definition): T {
  const api = useApiHolder().get(appLanguageApiRef);
  const ref = useMemo(() => {
    const translations = translationsFor(
      api?.getAvailableLanguages().languages ?? [],
    );
    return createTranslationRef({ id, messages, translations });
  }, [api, id, messages]);
  return useTranslationRef(ref).t as T;
}

/** The plugin's messages, and the language of the interface. */
export function useWords(): Words {
  const t = useMessages<Words['t']>(readerMessages);
  const language = useApiHolder()
    .get(appLanguageApiRef)
    ?.getLanguage().language;
  return { t, interfaceLanguage: canonicalLanguage(language ?? '') ?? 'en' };
}
