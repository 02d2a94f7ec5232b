import { useLayoutEffect } from 'react';
import { Location, useLocation, useNavigationType } from 'react-router-dom';
import { Cell, useCell } from '../api/Cell';
import { perApp } from '../api/perApp';
import { readArrival } from './arrival';

/** Where the reader has been since the app was loaded. */
interface Trail {
  paths: readonly string[];
  last?: { pathname: string; key: string; isReturn: boolean };
}

const useTrail = perApp(() => new Cell<Trail>({ paths: [] }));

/** The id of the site that the reader last asked for, so that its further pages are left alone too. */
export const usePickedSite = perApp(
  () => new Cell<string | undefined>(undefined),
);

/** The router reports the page that the browser loaded as a POP, just as it does Back. */
function isFirstLoad(pathname: string, { paths }: Trail): boolean {
  const [load] = (performance.getEntriesByType?.('navigation') ??
    []) as PerformanceNavigationTiming[];
  if (paths.includes(pathname) || load?.type === 'back_forward') return false;
  return !load || new URL(load.name).pathname.endsWith(pathname);
}

function extend(
  trail: Trail,
  { pathname, key }: Location,
  isPop: boolean,
): Trail {
  const { last, paths } = trail;
  if (last?.pathname === pathname && (last.key === key || !isPop)) return trail;
  const isReturn = isPop && !isFirstLoad(pathname, trail);
  return {
    paths: [...new Set([...paths, pathname])],
    last: { pathname, key, isReturn },
  };
}

/**
 * Whether the reader is in this language on purpose: they picked it, or came
 * Back to it. Moving them on from there would undo the pick or trap the button.
 */
export function useVisit(siteId: string | undefined) {
  const trail = useTrail();
  const pickedId = useCell(usePickedSite());
  const location = useLocation();
  const isPop = useNavigationType() === 'POP';
  const { last } = extend(useCell(trail), location, isPop);
  useLayoutEffect(() => trail.set(extend(trail.get(), location, isPop)));

  const hasSwitched = readArrival(location.state) !== undefined;
  return {
    isPicked: hasSwitched || (siteId !== undefined && siteId === pickedId),
    isReturn: last!.isReturn,
  };
}
