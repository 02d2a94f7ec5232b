import { useLayoutEffect } from 'react';
import { useProviders } from '../../api/machine/useProviders';
import { usePage } from '../../reader/PageModel';
import { allowsSome, usePermission } from './permission';
import { sourceInView } from './source';
import { useMachine } from './useMachine';

/** Whether some provider may be given the page in view. */
export function useIsOffered(): boolean {
  const permission = usePermission(sourceInView(usePage()).alternate);
  const providers = useProviders().listAllowed(permission === 'device');
  return allowsSome(permission) && providers.length > 0;
}

/** Tells the switcher of that, so that docs in one language get a button too. */
export function Availability(): null {
  const { set } = useMachine();
  const isOffered = useIsOffered();
  useLayoutEffect(() => {
    set({ isOffered });
    return () => set({ isOffered: false });
  }, [set, isOffered]);
  return null;
}
