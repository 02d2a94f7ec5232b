import { Cell, useCell } from '../../api/Cell';
import { perApp } from '../../api/perApp';

interface MachineState {
  /** The language that it is on for. It stays from page to page, and is never stored, so nobody else inherits it. */
  language?: string;
  /** That again, while the page in view is shown in it. */
  shownIn?: string;
  /** Some provider may be given the page in view, where that has no other language. */
  isOffered?: boolean;
  /** The dialog of languages is open. */
  isChoosing?: boolean;
}

const useStore = perApp(() => {
  const cell = new Cell<MachineState>({});
  const set = (change: MachineState) => cell.set({ ...cell.get(), ...change });
  return { cell, set };
});

export function useMachine() {
  const { cell, set } = useStore();
  return { ...useCell(cell), set };
}
