/**
 * Lets an app add providers of machine translation, in either frontend system.
 *
 * @packageDocumentation
 */

export { machineTranslationApiRef } from './api/machine/provider';
export type {
  LanguagePair,
  MachineTranslationApi,
  MachineTranslationProvider,
} from './api/machine/provider';
