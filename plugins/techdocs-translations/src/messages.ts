/**
 * The plugin's own words, for an app to override or translate.
 *
 * @packageDocumentation
 */

export { techDocsTranslationsOverviewTranslationRef } from './words/overviewMessages';
export { techDocsTranslationsTranslationRef } from './words/readerMessages';
