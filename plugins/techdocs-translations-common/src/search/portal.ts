// What the search page's filter and the search backend's module agree on.

/** The field that the filter is on. */
export const SEARCH_LANGUAGE_FIELD = 'languageFilter';

/** Under the search backend's address. It answers `{ languages }`, and is not found without the module. */
export const SEARCH_LANGUAGES_PATH = '/techdocs-translations/languages';

export interface SearchLanguage {
  language: string;
  value: string;
}
