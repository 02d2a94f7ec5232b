import { createTranslationRef } from '@backstage/core-plugin-api/alpha';
import { translations } from './translations';

export const readerMessages = {
  id: 'techdocs-translations',
  messages: {
    switcher: {
      label: 'Language',
      labelWithCurrent: 'Language: {{language}}',
      always: 'Always open docs in my language',
      failed: 'Some translations could not be looked up.',
      retry: 'Try again',
    },
    choice: {
      original: 'Original',
      checking: 'checking…',
      unverified: 'not verified',
      outdated: 'may be out of date',
      differs: 'differs from the original',
      notTranslated: 'Not translated yet',
      notInOriginal: 'No such page',
      showsOriginal: 'shows the original text',
      opensParent: 'opens “{{page}}”',
      opensHome: 'opens the home page',
      owner: 'owned by {{owner}}',
    },
    link: {
      contribute: 'Help translate',
      original: 'Read the original',
      newTab: 'opens in a new tab',
      chip: 'This link in {{language}}',
    },
    offer: {
      available: 'This page is available in {{language}}.',
      dismiss: 'Dismiss',
    },
    place: {
      missing: '“{{section}}” is not in this translation yet.',
      notInOriginal: 'The original has no section “{{section}}”.',
      read: 'Read it in {{language}}',
    },
    beside: {
      open: 'Read side by side',
      close: 'Close',
      language: 'Second language',
      gap: '{{language}} has no section “{{section}}”.',
      missing: 'This page is not available in {{language}}.',
      failed: 'The page in {{language}} could not be loaded: {{reason}}',
    },
    stale: {
      changed: 'The original has changed',
      reworded: 'Reworded',
      differs: 'Differs from the original',
      extra: 'Not in the original',
      untranslated: 'Not translated yet',
      copy: 'This section is not translated yet, so you are reading the original text.',
      differing_one: '{{count}} section differs from the original.',
      differing_other: '{{count}} sections differ from the original.',
      untranslatedCount_one: '{{count}} section is not translated yet.',
      untranslatedCount_other: '{{count}} sections are not translated yet.',
      rewordedCount_one: '{{count}} is reworded.',
      rewordedCount_other: '{{count}} are reworded.',
      removed: 'No longer in the original',
      missing: 'Not in this translation yet',
      present: 'The original as it is now',
      count_one: 'The original has changed in {{count}} section.',
      count_other: 'The original has changed in {{count}} sections.',
      gaps_one: '{{count}} section is not in this translation yet',
      gaps_other: '{{count}} sections are not in this translation yet',
      next: 'Next',
      beside: 'Side by side',
    },
    code: { copy: 'Copy to clipboard', copied: 'Copied to clipboard' },
    notice: {
      copy: 'This page is not translated yet, so you are reading the original text.',
      outdated: 'The original has changed since this page was translated.',
      olderVersion:
        'This translation describes {{version}}. The original describes {{original}}.',
      notFound: 'This page is available in other languages:',
    },
  },
} as const;

/**
 * The messages of the switcher, and of all else on a docs page.
 *
 * @public
 */
export const techDocsTranslationsTranslationRef = createTranslationRef({
  ...readerMessages,
  translations,
});
