import { negotiateLanguage } from 'backstage-plugin-techdocs-translations-common';
import { Choice, isTranslated } from '../sources/choices';

/** Where this reader could help best: with the translation in view, their own language, or one that lacks the page. */
export function findContribute(
  choices: readonly Choice[],
  wanted: readonly string[],
): string | undefined {
  const translations = choices.filter(choice => !choice.isOriginal);
  return [
    translations.find(choice => choice.isCurrent),
    negotiateLanguage(wanted, translations),
    ...translations.filter(choice => !isTranslated(choice)),
    ...choices,
  ].find(choice => choice?.contribute)?.contribute;
}
