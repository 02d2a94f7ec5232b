import { languageName } from '../languages/names';
import { negotiateLanguage } from '../languages/negotiate';
import { canonicalLanguage } from '../languages/tags';

/** A language without the regions that engines do not tell apart: `es-MX` is `es`, and `zh-TW` is `zh-Hant`. */
export function toMachineLanguage(tag: string): string {
  // An engine may give no language for `und`.
  const { language = tag, region } = new Intl.Locale(tag);
  if (language === 'pt' && region) return region === 'BR' ? 'pt-BR' : 'pt-PT';
  if (language === 'no') return 'nb';
  const [own, usual] = [tag, language].map(
    each => new Intl.Locale(each).maximize().script,
  );
  return own === usual ? language : `${language}-${own}`;
}

/** Whether whoever reads the one language needs no translation of the other. */
export function readsAlike(a: string, b: string): boolean {
  const [one, other] = [a, b].map(tag =>
    toMachineLanguage(tag).replace(/^pt-.*/, 'pt'),
  );
  return one === other;
}

/** The best of a service's languages for a wanted one. Another script is never good enough. */
export function findAlike<Offer extends { language: string }>(
  wanted: string,
  offers: readonly Offer[],
): Offer | undefined {
  const alike = offers.filter(({ language }) => readsAlike(language, wanted));
  return negotiateLanguage([wanted], alike) ?? alike[0];
}

/** The languages to ask providers about: all that have a two-letter code, and a few more that they commonly have. */
export function listMachineLanguages(): string[] {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters
    .flatMap(first => letters.map(second => first + second))
    .filter(
      code =>
        canonicalLanguage(code) === code &&
        toMachineLanguage(code) === code &&
        code !== 'pt' &&
        languageName(code, 'en'),
    );
  return [...codes, 'fil', 'pt-BR', 'pt-PT', 'yue', 'zh-Hant'];
}
