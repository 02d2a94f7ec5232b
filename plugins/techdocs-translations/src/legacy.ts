/**
 * A language switcher for TechDocs, for the legacy frontend system.
 *
 * @packageDocumentation
 */

export { isTranslationsAvailable } from './wiring/isTranslationsAvailable';
export {
  EntityTranslationsCard,
  TechDocsLanguageFilter,
  TechDocsLanguageSwitcher,
  TechDocsTranslatedSearch,
  techDocsTranslationsPlugin,
  TranslationsPage,
} from './wiring/legacyPlugin';
