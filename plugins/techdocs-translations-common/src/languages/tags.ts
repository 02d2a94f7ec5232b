const COUNTRY_SPELLINGS = new Map([
  ['cn', 'zh-CN'],
  ['tw', 'zh-TW'],
  ['kr', 'ko'],
  ['jp', 'ja'],
]);

// Intl is slow enough to dominate the loading of many sitefiles.
const canonicalTags = new Map<string, string>();
const knownTags = new Set<string>();

/** `pt_br` is `pt-BR`; undefined for text that is no language tag. */
export function canonicalLanguage(text: string): string | undefined {
  const known = canonicalTags.get(text);
  if (known) return known;

  const tag = text.trim().toLowerCase().replace(/_/g, '-');
  // BCP 47 reserves longer first parts, so Intl would take "english" for a tag.
  if (!/^[a-z]{2,3}(?:-|$)/.test(tag)) return undefined;
  try {
    const [canonical] = Intl.getCanonicalLocales(
      COUNTRY_SPELLINGS.get(tag) ?? tag,
    );
    canonicalTags.set(text, canonical);
    return canonical;
  } catch {
    return undefined;
  }
}

/** Whether a tag names a language, as `uk` does and `ua` does not. `qaa` to `qtz` are for private use. */
export function isKnownLanguage(language: string): boolean {
  if (knownTags.has(language)) return true;
  const [primary] = language.split('-');
  const isKnown =
    /^q[a-t][a-z]$/.test(primary) ||
    new Intl.Locale(primary).maximize().script !== undefined;
  if (isKnown) knownTags.add(language);
  return isKnown;
}

export const LANGUAGE_REMEDY = 'Use a BCP 47 tag such as en, ja or pt-BR.';

export const UNKNOWN_LANGUAGE = 'und';
