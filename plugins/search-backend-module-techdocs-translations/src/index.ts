/**
 * Has the portal's own search know each TechDocs page's language, and find words in every script.
 *
 * @packageDocumentation
 */

export { searchModuleTechDocsTranslations as default } from './module';
