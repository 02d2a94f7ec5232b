import { useState } from 'react';
import { perApp } from '../../api/perApp';

const useOpenedMarks = perApp(() => new Map<string, boolean>());

/** Whether a mark is open. The reader's choice outlives the page, so that Back finds it as it was. */
export function useOpened(key: string, isOpenAtFirst = false) {
  const opened = useOpenedMarks();
  const [chosen, setChosen] = useState(opened.get(key));
  function setOpen(isOpen: boolean): void {
    opened.set(key, isOpen);
    setChosen(isOpen);
  }
  return [chosen ?? isOpenAtFirst, setOpen] as const;
}
