import { useClient } from '../../api/ClientProvider';
import { createChunk } from '../../api/createChunk';

const useOffersChunk = createChunk(() => import('./offers'));

/** The rest of the feature, which only a portal with providers loads. */
export function useMachineOffers() {
  const listed = useClient().settings.machineTranslation;
  return useOffersChunk(Array.isArray(listed) ? listed.length > 0 : !!listed);
}
