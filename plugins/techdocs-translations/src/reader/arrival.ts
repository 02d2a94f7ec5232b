import { isRecord } from 'backstage-plugin-techdocs-translations-common';
import type { Place } from './place';

const STATE_KEY = 'techdocsTranslations';

/** Travels with a switch, in the state of its history entry. */
export interface Arrival {
  departureId?: number;
  place?: Place;
  /** What is chosen in each of the page's tabs and details. */
  choices?: number[];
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
