import { negotiateLanguage } from 'backstage-plugin-techdocs-translations-common';
import { Choice, isTranslated } from '../sources/choices';
import { hostOf } from '../sources/Library';

/**
 * The page in a language that suits the reader better than the one in view. It
 * may still be checking; once checked, it is never a copy, a missing page or
 * an unverified page of the portal.
 */
export function suggestChoice(
  choices: readonly Choice[],
  wanted: readonly string[],
): Choice | undefined {
  const isReadable = (choice: Choice) =>
    isTranslated(choice) &&
    (choice.isCurrent ||
      choice.isChecking ||
      choice.verified ||
      !hostOf(choice.edition.site));
  // Of equally good languages, staying beats moving, and the portal beats another site.
  const rank = (choice: Choice) =>
    choice.isCurrent ? 0 : 1 + Number(Boolean(choice.edition.site.root.host));
  const best = negotiateLanguage(
    wanted,
    choices.filter(isReadable).sort((a, b) => rank(a) - rank(b)),
  );
  return best?.isCurrent ? undefined : best;
}
