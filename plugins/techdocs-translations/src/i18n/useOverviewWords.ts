import {
  TranslationFunction,
  useTranslationRef,
} from '@backstage/core-plugin-api/alpha';
import { techDocsTranslationsOverviewTranslationRef } from './overviewMessages';
import { useWords, Words } from './useWords';

export interface OverviewWords {
  t: TranslationFunction<typeof techDocsTranslationsOverviewTranslationRef.T>;
  /** For what is said just as on a docs page. */
  reader: Words;
}

/** The messages of the card and the directory. */
export function useOverviewWords(): OverviewWords {
  const { t } = useTranslationRef(techDocsTranslationsOverviewTranslationRef);
  return { t, reader: useWords() };
}
