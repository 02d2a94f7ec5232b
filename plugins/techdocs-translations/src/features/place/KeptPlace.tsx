import { createChunk } from '../../api/createChunk';
import { useArrival } from '../../reader/useArrival';

const useLanding = createChunk(() => import('./Landing'));

/** Brings a reader to the passage that they left in another language, or came Back to. */
export function KeptPlace() {
  const arrival = useArrival();
  const parts = useLanding(arrival !== undefined);
  return arrival && parts ? <parts.Landing arrival={arrival} /> : null;
}
