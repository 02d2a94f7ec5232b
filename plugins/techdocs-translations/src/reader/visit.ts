import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import { useLocation, useNavigationType } from 'react-router-dom';
import { Bookmark } from '../page/outline';

const STATE_KEY = 'techdocsTranslations';

/** Travels with a switch, in the state of its history entry. */
export interface Arrival {
  bookmark?: Bookmark;
}

export function toState(arrival: Arrival): object {
  return { [STATE_KEY]: arrival };
}

export function readArrival(state: unknown): Arrival | undefined {
  return isRecord(state) && isRecord(state[STATE_KEY])
    ? state[STATE_KEY]
    : undefined;
}

let pickedSiteId: string | undefined;
let visit: { pathname: string; key: string; isReturn: boolean } | undefined;
const visitedPaths = new Set<string>();

/** Notes the site that the reader asked for, so that its further pages are left alone too. */
export function notePick(siteId: string | undefined): void {
  pickedSiteId = siteId;
}

/** The router reports the page that the browser loaded as a POP, just as it does Back. */
function isFirstLoad(pathname: string): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  if (visitedPaths.has(pathname) || load?.type === 'back_forward') return false;
  return !load || new URL(load.name).pathname.endsWith(pathname);
}

/**
 * Whether the reader is in this language on purpose: they picked it, or came
 * Back to it. Moving them on from there would undo the pick or trap the button.
 */
export function useIsDeliberate(siteId: string | undefined): {
  isPicked: boolean;
  isReturn: boolean;
} {
  const { pathname, key, state } = useLocation();
  const navigationType = useNavigationType();

  if (
    visit?.pathname !== pathname ||
    (visit.key !== key && navigationType === 'POP')
  ) {
    visit = {
      pathname,
      key,
      isReturn: navigationType === 'POP' && !isFirstLoad(pathname),
    };
    visitedPaths.add(pathname);
  }
  return {
    isPicked:
      readArrival(state) !== undefined ||
      (siteId !== undefined && siteId === pickedSiteId),
    isReturn: visit.isReturn,
  };
}
