import { createTranslationRef } from '@backstage/core-plugin-api/alpha';
import { translations } from './translations';

export const overviewMessages = {
  id: 'techdocs-translations-overview',
  messages: {
    card: {
      title: 'Translations',
      translation: 'Translation',
      older: '{{version}}, older than the original',
      newer: '{{version}}, newer than the original',
      different: '{{version}}, not the original’s version',
      inPortal: 'in this portal',
      built: 'built {{date}}',
      empty: 'No translations yet.',
      request: 'Add a translation',
      failed: 'Some translations could not be looked up.',
      retry: 'Try again',
    },
    coverage: {
      counts:
        '{{translated}} translated ({{current}} current, {{outdated}} behind, {{unknown}} unchecked), {{missing}} missing',
      countsWithoutAge:
        '{{translated}} translated (unchecked), {{missing}} missing',
      unknown:
        'Coverage is unknown, because there is no list of the built pages.',
      copiesUnknown:
        'Pages are counted by address: copies and outdated pages cannot be told apart.',
      ageUnknown_one: 'It is not known whether {{count}} page is up to date.',
      ageUnknown_other:
        'It is not known whether {{count}} pages are up to date.',
      todo_one: '{{count}} page needs work',
      todo_other: '{{count}} pages need work',
      current: 'current',
      outdated: 'behind',
      missing: 'missing',
      home: 'Home page',
      more: 'Show more',
    },
    overview: {
      own: 'Our docs',
      public: 'Public docs',
      open: 'Open in the overview',
      owner: 'Owner',
      all: 'All',
      sort: 'Sort by',
      byTitle: 'Title',
      byWork: 'Most work first',
      total: 'Total',
      notCounted: 'Not counted',
      unknown: 'unchecked',
      percent: 'The percentage is the pages that are translated.',
      reading: 'Read: {{done}} of {{total}}',
      untranslated: 'Without translations: {{number}}',
      unbuilt: 'Not built, or without a list of pages: {{number}}',
      failed: 'Could not be read.',
    },
    work: {
      changed: 'Changed: {{section}}',
      missing: 'Missing: {{section}}',
      removed: 'No longer in the original: {{section}}',
      differs: 'Differs: {{section}}',
      untranslated: 'Not translated: {{section}}',
      extra: 'Not in the original: {{section}}',
      isCopy: 'a copy of the original',
      open: 'Work list',
      compare: 'Compare with the original',
      stop: 'Stop',
      compared: 'Compared: {{done}} of {{total}}',
      uncompared_one: '{{count}} page could not be compared.',
      uncompared_other: '{{count}} pages could not be compared.',
      unnamed: 'A section without a known title needs work.',
      edit: 'Edit',
      source: 'The original’s source',
      none: 'No page is known to need work.',
      incomplete: 'Some titles or sections are unknown.',
      save: 'Save as CSV',
    },
    mistake: {
      unknownKey: 'There is no such annotation. Use one of: {{known}}.',
      unknownSitefile:
        'No sitefile has the id “{{value}}”. Correct the id, or add the sitefile to techdocs.translations.sitefiles.',
      invalidUrl: '“{{value}}” is not a web address. Start it with https://.',
      unknownUrl:
        'No sitefile covers “{{value}}”. Add one for that site to techdocs.translations.sitefiles.',
      invalidLanguage:
        '“{{value}}” is not a language tag. Use one such as en, ja or pt-BR.',
      missingLanguage:
        'A translation has to name its language. Add this annotation, with a tag such as ja.',
      invalidLanguages:
        '“{{value}}” cannot be read in full. Write tags with the original first, as in: en, ja, zh-Hant=tw.',
      emptyFolder:
        'The built docs have no pages in “{{value}}”. Correct the entry, or write tag=folder.',
      unlistedRoot:
        'The root of the docs is in no listed language. List its language first, or name it in techdocs-translations/language.',
      invalidSwitch: '“{{value}}” has no effect. Write true or false.',
      invalidLimit:
        '“{{value}}” forbids machine translation, as any unknown value does. Write false, browser or true.',
      missingOrigin:
        'No entity “{{value}}” with docs is visible to you. Write the original as kind:namespace/name.',
      circularOrigin:
        'The origins form a circle, or a sitefile names another origin. Remove this annotation from the original.',
      missingKind:
        '“{{value}}” has no kind, so TechDocs ignores it. Write it as kind:namespace/name.',
      noDocs:
        'This entity has no docs. Add backstage.io/techdocs-ref or techdocs-translations/url.',
    },
    directory: {
      title: 'Translations',
      documents: 'Documents',
      search: 'Search by title, id or language',
      count_one: '{{count}} document',
      count_other: '{{count}} documents',
      previous: 'Previous',
      next: 'Next',
      configuration: 'Configuration',
      noProblems: 'No problems in the sitefiles.',
      error: 'Error',
      warning: 'Warning',
      sourceLoading: 'Loading…',
      sourceReady_one: '{{count}} sitefile loaded.',
      sourceReady_other: '{{count}} sitefiles loaded.',
      sourceKept: 'Failed. The last good copy is in use.',
      sourceFailed: 'Failed.',
    },
    explain: {
      title: 'Try an address',
      label: 'Address of a documentation page',
      site: 'This address belongs to “{{title}}” ({{id}}).',
      notAUrl:
        'This is not an address. Start it with https://, or with / for a page of the portal.',
      tooLong: 'This address is longer than the limit of {{limit}} characters.',
      noRoot: 'No sitefile has a url that contains this address.',
      request: 'Add a sitefile',
      rule: 'Rule {{number}} of {{id}} matched: {{rule}}',
      homePage: 'The home pages pair with each other.',
      noRules: 'There are no rules, so only the home pages pair.',
      noMatch: 'No rule matches this page.',
      notListed: 'The paired page is not among that site’s pages.',
    },
  },
} as const;

/**
 * The messages of the card and the directory, which a docs page does not load.
 *
 * @public
 */
export const techDocsTranslationsOverviewTranslationRef = createTranslationRef({
  ...overviewMessages,
  translations,
});
