import {
  languageName,
  ownLanguageName,
} from 'backstage-plugin-techdocs-translations-common';

/** Tells whether every word of a search is in a text, or starts a language's tag or name. */
export function createMatcher(search: string, interfaceLanguage: string) {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const names = new Map<string, string>();
  function namesOf(language: string): string {
    if (!names.has(language)) {
      const all = [
        language,
        ownLanguageName(language),
        languageName(language, interfaceLanguage),
      ];
      names.set(language, `\n${all.join('\n')}`.toLowerCase());
    }
    return names.get(language)!;
  }

  return (
    texts: readonly string[],
    sites: readonly { language: string }[] = [],
  ): boolean =>
    words.every(
      word =>
        texts.some(text => text.toLowerCase().includes(word)) ||
        sites.some(({ language }) => namesOf(language).includes(`\n${word}`)),
    );
}
