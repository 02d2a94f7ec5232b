import { useEffect, useRef } from 'react';
import { usePage } from '../../reader/PageModel';
import { useSwitching } from '../../reader/useSwitching';

/** Takes the reader to their language, once it is known to have the page. */
export function AutomaticSwitch(): null {
  const { view, automatic } = usePage();
  const { open, isReady } = useSwitching();
  const left = useRef<unknown>();
  useEffect(() => {
    if (!automatic || !isReady || left.current === view) return;
    left.current = view;
    open(automatic, 'automatic');
  });
  return null;
}
