import { Cell, useCell } from '../../api/Cell';
import { perApp } from '../../api/perApp';
import { usePage } from '../../reader/PageModel';
import type { Place } from '../../reader/place';
import type { SwitchSteps } from '../../reader/switchSteps';
import { placeToKeep } from './placeToKeep';

/** The page that a switch has left, and the reader's place in it. */
export interface Departure extends Place {
  id: number;
  siteId: string;
  article: HTMLElement;
  /** The fragment, where the reader was at its target. */
  anchor?: string;
}

const useLastDeparture = perApp(
  () => new Cell<Departure | undefined>(undefined),
);

export function useDepart(): SwitchSteps['depart'] {
  const last = useLastDeparture();
  const { content, inView } = usePage();
  return (hash, isAutomatic) => {
    const place = content && placeToKeep(content, hash, isAutomatic);
    last.set(
      place && {
        ...place,
        // History outlives a reload, and a counter would not.
        id: Math.random(),
        siteId: inView?.id ?? '',
        article: content.article,
      },
    );
    return last.get()?.id;
  };
}

/** Only the last departure is kept. */
export function useDeparture(id: number | undefined): Departure | undefined {
  const departure = useCell(useLastDeparture());
  return departure?.id === id ? departure : undefined;
}
