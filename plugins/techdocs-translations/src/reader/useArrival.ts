import { useLocation } from 'react-router-dom';
import { Arrival, readArrival } from './arrival';

/** Where the reader is to be on this page. Undefined where TechDocs finds that by itself. */
export function useArrival(): Arrival | undefined {
  const { state, hash } = useLocation();
  return readArrival(state) ?? (hash.includes('%') ? {} : undefined);
}
