import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect } from 'react';
import { Location, useLocation, useNavigationType } from 'react-router-dom';
import { useCell } from '../api/Cell';
import { Trail } from '../api/Client';
import { useClient } from '../api/ClientProvider';
import type { Place } from './place';

const STATE_KEY = 'techdocsTranslations';

/** Travels with a switch, in the state of its history entry. */
export interface Arrival {
  departureId?: number;
  place?: Place;
  /** The section that the reader was in, where this page lacks it. It would stand before the place. */
  gap?: { title: string; id: string; siteId: string };
}

export function toState(arrival: Arrival): object {
  return { [STATE_KEY]: arrival };
}

export function readArrival(state: unknown): Arrival | undefined {
  return isRecord(state) && isRecord(state[STATE_KEY])
    ? state[STATE_KEY]
    : undefined;
}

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
    ...trail,
    paths: [...new Set([...paths, pathname])],
    last: { pathname, key, isReturn },
  };
}

/**
 * Whether the reader is in this language on purpose: they picked it, or came
 * Back to it. Moving them on from there would undo the pick or trap the button.
 */
export function useVisit(siteId: string | undefined) {
  const cell = useClient().trail;
  const location = useLocation();
  const isPop = useNavigationType() === 'POP';
  const { last, pickedId, machine } = extend(useCell(cell), location, isPop);
  useLayoutEffect(() => cell.set(extend(cell.get(), location, isPop)));

  const hasSwitched = readArrival(location.state) !== undefined;
  return {
    isPicked: hasSwitched || (siteId !== undefined && siteId === pickedId),
    isReturn: last!.isReturn,
    machine,
    /** TechDocs cannot find the place by itself. */
    needsGuide: hasSwitched || location.hash.includes('%'),
  };
}
