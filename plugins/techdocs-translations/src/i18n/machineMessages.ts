import { createTranslationRef } from '@backstage/core-plugin-api/alpha';
import { translations } from './translations';

export const machineMessages = {
  id: 'techdocs-translations-machine',
  messages: {
    machine: {
      offer: 'Translate by machine',
      choose: 'Translate by machine into…',
      language: 'Language',
      translate: 'Translate',
      noLanguages: 'No language can be offered for this page.',
      label: 'Machine translation into {{language}}.',
      by: 'Machine translation into {{language}} by {{provider}}. It may contain mistakes.',
      byBrowser:
        'Machine translation into {{language}} by your browser. It may contain mistakes.',
      byPeople: 'People have translated this page:',
      working: 'Translating…',
      downloading: 'Downloading the language…',
      waiting: 'The service is busy. Waiting to go on…',
      noDownload: 'Your browser could not download the language.',
      unchecked:
        'The catalog could not say whether these docs may be translated by machine.',
      cancel: 'Cancel',
      showOriginal: 'Show original',
      turnOff: 'Turn off machine translation',
      retry: 'Try again',
      failed: 'It has stopped, and the rest is in the original: {{reason}}',
      quota:
        'The translation quota is used up, so the rest is in the original.',
      busy: 'The service is busy, so the rest is in the original.',
      unusable_one:
        '{{count}} passage could not be translated, and stays in the original.',
      unusable_other:
        '{{count}} passages could not be translated, and stay in the original.',
      forbidden: 'These docs may not be translated by machine.',
      unsupported:
        'This text cannot be translated into {{language}} by machine.',
    },
  },
} as const;

/**
 * The messages of machine translation, which are loaded where it is offered.
 *
 * @public
 */
export const techDocsTranslationsMachineTranslationRef = createTranslationRef({
  ...machineMessages,
  translations,
});
