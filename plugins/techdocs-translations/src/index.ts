/**
 * A language switcher for TechDocs, for the new frontend system.
 *
 * @packageDocumentation
 */

export {
  techDocsTranslations as default,
  techDocsTranslationsModule,
  techDocsTranslationsPlugin,
} from './wiring/plugin';
