import { Cell, useCell } from '../../api/Cell';
import { perApp } from '../../api/perApp';
import { choiceIn, FOLD } from '../../reader/folds';
import { usePage } from '../../reader/PageModel';
import type { SwitchSteps } from '../../reader/switchSteps';
import { placeToKeep, Spot } from './placeToKeep';

/** The page that a switch has left, and the reader's place in it. */
export interface Departure {
  id: number;
  siteId: string;
  article: HTMLElement;
  /** Absent at the top of the page. */
  spot?: Spot;
  /** By fold. The next page's radio buttons take the choice from those of the same name. */
  choices: ReadonlyMap<Element, number>;
}

const useLastDeparture = perApp(
  () => new Cell<Departure | undefined>(undefined),
);

export function useDepart(): SwitchSteps['depart'] {
  const last = useLastDeparture();
  const { content, inView } = usePage();
  return (hash, isAutomatic) => {
    if (!content) return undefined;
    const { article } = content;
    const spot = placeToKeep(content, hash, isAutomatic);
    const folds = [...article.querySelectorAll(FOLD)];
    const mayHaveChosen = !isAutomatic && folds.length > 0;
    if (!spot && !mayHaveChosen) return undefined;
    // History outlives a reload, and a counter would not.
    const id = Math.random();
    const choices = new Map(folds.map(fold => [fold, choiceIn(fold)]));
    last.set({ id, siteId: inView?.id ?? '', article, spot, choices });
    return id;
  };
}

/** Only the last departure is kept. */
export function useDeparture(id: number | undefined): Departure | undefined {
  const departure = useCell(useLastDeparture());
  return departure?.id === id ? departure : undefined;
}
