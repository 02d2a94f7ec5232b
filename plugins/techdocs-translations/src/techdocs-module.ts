/**
 * The TechDocs module as a default export, for a host that loads features at run time.
 *
 * @packageDocumentation
 */

export { techDocsTranslationsModule as default } from './wiring/plugin';
