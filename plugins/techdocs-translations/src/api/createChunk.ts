import { useEffect } from 'react';
import { logOnce } from '../ui/log';
import { Cell, useCell } from './Cell';

/**
 * A hook for a module that is fetched once it is needed. After a failure the
 * next rendering asks again, which `React.lazy` would never do.
 */
export function createChunk<Module>(importModule: () => Promise<Module>) {
  const loaded = new Cell<Module | undefined>(undefined);
  let request: Promise<void> | undefined;

  return function useChunk(isNeeded = true): Module | undefined {
    const module = useCell(loaded);
    useEffect(() => {
      if (!isNeeded) return;
      request ??= importModule().then(
        arrived => loaded.set(arrived),
        error => {
          request = undefined;
          logOnce(`A part of the plugin could not be loaded: ${error}`);
        },
      );
    });
    return isNeeded ? module : undefined;
  };
}
