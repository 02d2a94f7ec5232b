/**
 * A language switcher for TechDocs, for the new frontend system.
 *
 * @packageDocumentation
 */

export { techDocsTranslations as default } from './plugin';
