/**
 * The plugin as a default export, for a host that loads features at run time.
 *
 * @packageDocumentation
 */

export { techDocsTranslationsPlugin as default } from './wiring/plugin';
