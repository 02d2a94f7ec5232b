import { useClient } from '../../api/ClientProvider';
import { createChunk } from '../../api/createChunk';

const useOffersChunk = createChunk(() => import('./offers'));

export function useHasProviders(): boolean {
  const listed = useClient().settings.machineTranslation;
  return Array.isArray(listed) ? listed.length > 0 : Boolean(listed);
}

/** The rest of the feature, which only a portal with providers loads. */
export function useMachineOffers(isNeeded = true) {
  return useOffersChunk(useHasProviders() && isNeeded);
}
