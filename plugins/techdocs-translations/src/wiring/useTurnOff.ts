import { useMachine } from '../features/machine/useMachine';
import { useSideBySide } from '../features/side-by-side/useSideBySide';

/** Turns machine translation off, and with it the original that stood beside it. */
export function useTurnOff(): () => void {
  const { set } = useMachine();
  const { closeIfSame } = useSideBySide();
  return () => {
    set({ language: undefined });
    closeIfSame();
  };
}
