/**
 * A language switcher for TechDocs, for the legacy frontend system.
 *
 * @packageDocumentation
 */

export { isTranslationsAvailable } from './isTranslationsAvailable';
export {
  EntityTranslationsCard,
  TechDocsLanguageSwitcher,
  TranslationsPage,
} from './legacyPlugin';
