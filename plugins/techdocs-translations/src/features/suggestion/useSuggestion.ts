import {
  Alternate,
  suggestAlternate,
} from 'backstage-plugin-techdocs-translations-common';
import { useVerification } from '../../api/useFamily';
import { usePage } from '../../reader/PageModel';
import { useAutomaticSwitch } from '../../reader/useSwitching';
import { useVisit } from '../../reader/useVisit';

interface Suggestion {
  /** The page in the reader's language, to offer in a line. */
  offered?: Alternate;
  /** An automatic switch is about to happen, or still may. */
  isLeaving: boolean;
}

/** Finds the page in the reader's language, and goes there where they always want that. */
export function useSuggestion(isPaused: boolean): Suggestion {
  const { alternates, inView, preference, isLoading, isNotFound } = usePage();
  const { isPicked, isReturn } = useVisit(inView?.id);
  const { isLoaded, wanted, always, dismissed } = preference;
  const best =
    isLoaded && !isPicked && !isPaused
      ? suggestAlternate(alternates, wanted)
      : undefined;
  const isLeaving = Boolean(
    best && always && !best.site.root.host && !isReturn,
  );
  // A copy already shows the original's text.
  const isSameText = inView?.status === 'copy' && best?.isOriginal;
  const isUnwanted = isSameText || dismissed.includes(best?.language ?? '');
  const suggested = isLeaving || !isUnwanted ? best : undefined;
  useVerification(suggested ? [suggested] : []);

  const ready = isLoading || suggested?.site.isChecking ? undefined : suggested;
  useAutomaticSwitch(isLeaving ? ready : undefined);
  return { isLeaving, offered: isLeaving || isNotFound ? undefined : ready };
}
