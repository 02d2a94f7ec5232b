import { suggestChoice } from '../preference/suggestion';
import { usePreference } from '../preference/usePreference';
import { Choice } from '../sources/choices';
import { useVerification } from '../sources/useFamily';
import { CurrentPage } from './useCurrentPage';
import { useIsDeliberate } from './visit';

export interface Suggestion {
  /** To go to at once. */
  automatic?: Choice;
  /** To offer in a line. */
  offered?: Choice;
  /** An automatic switch is about to happen, or still may. */
  isLeaving: boolean;
}

/** What to do about a page that is not in the reader's language. */
export function useSuggestion(page: CurrentPage): Suggestion {
  const { store, choices, current, isLoading } = page;
  const {
    wanted,
    always = store.settings.alwaysSwitch,
    dismissed,
    isLoaded,
  } = usePreference();
  const { isPicked, isReturn } = useIsDeliberate(current?.edition.site.id);

  const best =
    isLoaded && !isPicked ? suggestChoice(choices, wanted) : undefined;
  const isInPortal = best !== undefined && !best.edition.site.root.host;
  const isAutomatic = always && isInPortal && !isReturn;
  const isOffered =
    best !== undefined && !isAutomatic && !dismissed.includes(best.language);
  useVerification(store, best && (isAutomatic || isOffered) ? [best] : []);

  const ready = best && !best.isChecking && !isLoading ? best : undefined;
  return {
    automatic: isAutomatic ? ready : undefined,
    offered: isOffered ? ready : undefined,
    isLeaving: isAutomatic,
  };
}
