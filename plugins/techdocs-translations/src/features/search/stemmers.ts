import { logOnce } from '../../ui/log';

export type Stemmer = (word: string) => string;

const LOADERS: Record<string, () => Promise<{ stemmer: Stemmer }>> = {
  ar: () => import('@orama/stemmers/arabic'),
  bg: () => import('@orama/stemmers/bulgarian'),
  da: () => import('@orama/stemmers/danish'),
  de: () => import('@orama/stemmers/german'),
  el: () => import('@orama/stemmers/greek'),
  en: () => import('@orama/stemmers/english'),
  es: () => import('@orama/stemmers/spanish'),
  fi: () => import('@orama/stemmers/finnish'),
  fr: () => import('@orama/stemmers/french'),
  hu: () => import('@orama/stemmers/hungarian'),
  id: () => import('@orama/stemmers/indonesian'),
  it: () => import('@orama/stemmers/italian'),
  nb: () => import('@orama/stemmers/norwegian'),
  nl: () => import('@orama/stemmers/dutch'),
  pt: () => import('@orama/stemmers/portuguese'),
  ro: () => import('@orama/stemmers/romanian'),
  ru: () => import('@orama/stemmers/russian'),
  sv: () => import('@orama/stemmers/swedish'),
  tr: () => import('@orama/stemmers/turkish'),
  uk: () => import('@orama/stemmers/ukrainian'),
};

/** Those that there are for some languages. Search works without, so a failure only loses that one. */
export async function loadStemmers(
  languages: readonly string[],
): Promise<Stemmer[]> {
  const codes = new Set(
    languages.map(tag => tag.split('-')[0].replace(/^no$/, 'nb')),
  );
  const loaded = await Promise.all(
    [...codes].map(code =>
      LOADERS[code]?.().catch(error =>
        logOnce(`Search finds no other forms of words in "${code}": ${error}`),
      ),
    ),
  );
  return loaded.flatMap(module => (module ? [module.stemmer] : []));
}
