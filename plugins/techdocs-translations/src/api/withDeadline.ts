/**
 * Fails with `error` unless the work ends in time, whether or not it heeds its
 * signal. `renew` gives it that time again.
 */
export async function withDeadline<T>(
  ms: number,
  error: Error,
  work: (signal: AbortSignal, renew: () => void) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  const expiry = new Promise<never>((_, reject) =>
    stop.signal.addEventListener('abort', () => reject(error)),
  );
  let timer: ReturnType<typeof setTimeout> | undefined;
  function renew(): void {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(error), ms);
  }
  renew();
  try {
    return await Promise.race([expiry, work(stop.signal, renew)]);
  } finally {
    clearTimeout(timer);
  }
}
