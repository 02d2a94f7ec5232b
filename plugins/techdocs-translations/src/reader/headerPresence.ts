import { useLayoutEffect, useSyncExternalStore } from 'react';

let headers = 0;
const listeners = new Set<() => void>();

function count(change: number): void {
  headers += change;
  listeners.forEach(listener => listener());
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useAnnounceHeader(): void {
  useLayoutEffect(() => {
    count(1);
    return () => count(-1);
  }, []);
}

/** The Docs tab has no header, and the standalone reader can be set, or fail, to show its own. */
export function useHasHeader(): boolean {
  return useSyncExternalStore(subscribe, () => headers > 0);
}
