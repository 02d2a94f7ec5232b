import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import { useLayoutEffect } from 'react';
import { Cell, useCell } from '../api/Cell';
import { perApp } from '../api/perApp';

/** A place that one of a reader's addons holds ready. */
export interface Seat {
  reader: unknown;
  location: 'header' | 'subheader';
  element: HTMLElement;
}

const useAllSeats = perApp(() => new Cell<readonly Seat[]>([]));

export type Seats = Partial<Record<Seat['location'], HTMLElement>>;

/**
 * Offers an addon's element as a seat. Just one of a reader's addons gets the
 * seats back, and renders into all of them, so nothing is computed or shown twice.
 */
export function useSeats(
  location: Seat['location'],
  element: HTMLElement | null,
): Seats | undefined {
  const cell = useAllSeats();
  // The one value that a reader keeps for life.
  const reader = useTechDocsReaderPage().setShadowRoot;
  useLayoutEffect(() => {
    if (!element) return undefined;
    const seat = { reader, location, element };
    cell.set([...cell.get(), seat]);
    return () => cell.set(cell.get().filter(other => other !== seat));
  }, [cell, reader, location, element]);

  const seats: Seats = {};
  for (const seat of useCell(cell)) {
    if (seat.reader === reader) seats[seat.location] = seat.element;
  }
  // The subheader leads, since the header comes and goes.
  return element === (seats.subheader ?? seats.header) ? seats : undefined;
}
