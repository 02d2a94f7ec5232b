import { TranslationFunction } from '@backstage/core-plugin-api/alpha';
import {
  overviewMessages,
  techDocsTranslationsOverviewTranslationRef,
} from './overviewMessages';
import { useMessages, useWords, Words } from './useWords';

export interface OverviewWords {
  t: TranslationFunction<typeof techDocsTranslationsOverviewTranslationRef.T>;
  /** For what is said just as on a docs page. */
  reader: Words;
}

/** The messages of the card and the directory. */
export function useOverviewWords(): OverviewWords {
  const t = useMessages<OverviewWords['t']>(overviewMessages);
  return { t, reader: useWords() };
}
