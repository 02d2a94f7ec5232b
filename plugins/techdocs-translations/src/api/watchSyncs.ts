const SYNC = /\/sync\/([^/]+)\/([^/]+)\/([^/?]+)$/;

// A sync with nothing to do answers with one short event; a build sends its log.
const IDLE_BYTES = 64;
// Where the size is hidden, as by a backend on another origin. TechDocs too calls this a build.
const IDLE_MS = 1_000;

/**
 * Reports the end of each request by which TechDocs brings docs up to date. It
 * tells addons nothing of these, and a request of our own could start a second
 * build, so they are watched through the browser's resource timing.
 */
export function watchSyncs(
  onEnd: (spelledRef: string, mayHaveBuilt: boolean) => void,
): void {
  if (typeof PerformanceObserver === 'undefined') return;
  new PerformanceObserver(list => {
    for (const entry of list.getEntries() as PerformanceResourceTiming[]) {
      const { name: url, decodedBodySize: bytes, duration } = entry;
      const [, namespace, kind, name] = SYNC.exec(url) ?? [];
      if (name)
        onEnd(
          `${kind}:${namespace}/${name}`,
          bytes ? bytes > IDLE_BYTES : duration > IDLE_MS,
        );
    }
  }).observe({ type: 'resource', buffered: true });
}
