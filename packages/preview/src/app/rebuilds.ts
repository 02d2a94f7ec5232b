import { MKDOCS } from './site';

const RECONNECT_MS = 1_000;

/** The number of MkDocs' last build. It answers once there is a later one than `after`, or in a minute. */
export async function fetchEpoch(
  after = 0,
  signal?: AbortSignal,
): Promise<number> {
  const response = await fetch(`${MKDOCS}/livereload/${after}/0`, { signal });
  const epoch = Number(await response.text());
  if (!epoch) throw new Error('MkDocs does not answer.');
  return epoch;
}

/** Waits for a later build, also through a restart of the command. */
export async function nextBuild(epoch: number): Promise<void> {
  for (;;) {
    // A browser has six connections to a server, and hidden tabs would hold them all.
    const hiding = new AbortController();
    const onChange = () => hiding.abort();
    document.addEventListener('visibilitychange', onChange);
    try {
      if (!document.hidden && (await fetchEpoch(epoch, hiding.signal)) > epoch)
        return;
    } catch {
      // The command is stopped, or the tab was hidden.
    } finally {
      document.removeEventListener('visibilitychange', onChange);
    }
    await new Promise(resolve => setTimeout(resolve, RECONNECT_MS));
  }
}
