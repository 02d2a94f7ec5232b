import { canonicalLanguage } from 'backstage-plugin-techdocs-translations-common';

type Loader = () => Promise<{ default: Record<string, string> }>;

/** Each file serves all the translation refs. */
export const translations = {
  de: () => import('./locales/de'),
  es: () => import('./locales/es'),
  fr: () => import('./locales/fr'),
  ja: () => import('./locales/ja'),
  ko: () => import('./locales/ko'),
  zh: () => import('./locales/zh'),
};

function loaderOf(language: string): Loader | undefined {
  const locale = new Intl.Locale(canonicalLanguage(language) ?? 'en');
  // The Chinese messages are in Simplified characters.
  if (locale.language === 'zh' && locale.maximize().script !== 'Hans')
    return undefined;
  return (translations as Record<string, Loader>)[locale.language];
}

/** Backstage looks messages up by the exact tag, so each of an app's own tags, such as `ja-JP`, needs an entry. */
export function translationsFor(languages: readonly string[]) {
  return Object.fromEntries(
    languages.flatMap(language => {
      const loader = loaderOf(language);
      return loader ? [[language, loader]] : [];
    }),
  );
}

/**
 * The plugin's own messages in a language, or none where it lacks them. An
 * app's messages for a language replace all of these, so start from them.
 *
 * @public
 */
export async function loadBuiltInMessages(
  language: string,
): Promise<Record<string, string>> {
  return (await loaderOf(language)?.())?.default ?? {};
}
