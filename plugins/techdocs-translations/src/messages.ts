/**
 * The plugin's own words, for an app to override or translate.
 *
 * @packageDocumentation
 */

export { techDocsTranslationsMachineTranslationRef } from './i18n/machineMessages';
export { techDocsTranslationsOverviewTranslationRef } from './i18n/overviewMessages';
export { techDocsTranslationsTranslationRef } from './i18n/readerMessages';
export { loadBuiltInMessages } from './i18n/translations';
