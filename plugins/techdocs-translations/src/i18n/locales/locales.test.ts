import {
  techDocsTranslationsMachineTranslationRef,
  techDocsTranslationsOverviewTranslationRef,
  techDocsTranslationsTranslationRef,
} from '../../messages';

function withoutPlural(key: string): string {
  return key.replace(/_(?:zero|one|two|few|many|other)$/, '');
}

function placeholders(messages: object): object {
  return Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [
      withoutPlural(key),
      text.match(/{{\w+}}/g)?.sort(),
    ]),
  );
}

// Backstage keeps this method out of the ref's type.
const english = {
  ...techDocsTranslationsMachineTranslationRef.getDefaultMessages(),
  ...techDocsTranslationsTranslationRef.getDefaultMessages(),
  ...techDocsTranslationsOverviewTranslationRef.getDefaultMessages(),
};

describe.each(['de', 'es', 'fr', 'ja', 'ko', 'zh'])(
  'the messages in %s',
  language => {
    const messages = require(`./${language}`).default;

    it('have the keys and placeholders of the English ones', () => {
      expect(placeholders(messages)).toStrictEqual(placeholders(english));
    });

    it('have a form for every count', () => {
      const rules = new Intl.PluralRules(language);
      const needed = Object.keys(english)
        .filter(key => key.endsWith('_other'))
        .flatMap(key =>
          [0, 1, 2, 5, 100].map(
            count => `${withoutPlural(key)}_${rules.select(count)}`,
          ),
        );
      expect(Object.keys(messages)).toEqual(expect.arrayContaining(needed));
    });
  },
);
