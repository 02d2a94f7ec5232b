const RIGHT_TO_LEFT_SCRIPTS = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand)$/;

const displayNames = new Map<string, Intl.DisplayNames>();

/** A language's name in another, or undefined for a tag that has none. */
export function languageName(
  language: string,
  inLanguage: string,
): string | undefined {
  try {
    let names = displayNames.get(inLanguage);
    if (!names) {
      names = new Intl.DisplayNames([inLanguage, 'en'], {
        type: 'language',
        fallback: 'none',
      });
      displayNames.set(inLanguage, names);
    }
    return names.of(language);
  } catch {
    // Valid tags with extensions, such as `de-u-co-phonebk`, have no name.
    return undefined;
  }
}

/** A language's name for itself as it stands alone in a list, where the browser has it right. */
export function browserLanguageName(language: string): string | undefined {
  // Without a language's data, Intl answers in English. Indonesian and Malay it calls by the bare adjective.
  const isRight =
    !/^(?:id|ms)\b/.test(language) &&
    Intl.DisplayNames.supportedLocalesOf(language).length > 0;
  const name = isRight ? languageName(language, language) : undefined;
  // Georgian has capital letters, but no word starts with one.
  const initial = /^\P{Script=Georgian}/u;
  return name?.replace(initial, letter => letter.toLocaleUpperCase(language));
}

export function languageDirection(language: string): 'ltr' | 'rtl' {
  const { script = '' } = new Intl.Locale(language).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.test(script) ? 'rtl' : 'ltr';
}

/** Whether a language is written without spaces or, like Korean, has none before a word's endings. */
export function joinsWords(language: string): boolean {
  return /^(?:ja|zh|yue|ko|th|lo|km|my)\b/.test(language);
}
