import type { Client } from '../api/Client';
import { perApp } from '../api/perApp';
import { readSync } from './techDocs';

/**
 * Tells the client when TechDocs has brought docs up to date, also once the
 * reader has left them. It tells addons nothing of that, and a request of our
 * own could start a second build, so the browser's resource timing is watched.
 */
export const useSyncWatch = perApp((client: Client) => {
  if (typeof PerformanceObserver === 'undefined') return;
  new PerformanceObserver(list => {
    for (const entry of list.getEntries()) {
      const sync = readSync(entry as PerformanceResourceTiming);
      if (sync) client.followSync(sync.spelledRef, sync.mayHaveBuilt);
    }
  }).observe({ type: 'resource', buffered: true });
});
