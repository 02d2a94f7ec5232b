import {
  DependencyList,
  useCallback,
  useEffect,
  useMemo,
  useState,
} from 'react';

/** Neither a value nor an error while it loads, or where there is nothing to load. */
interface Loaded<T> {
  value?: T;
  error?: Error;
  /** The value of the last load that ended, also while another is under way. */
  last?: T;
  retry(): void;
}

/** Loads something, and again whenever one of its `keys` changes. The load for earlier keys is then cancelled. */
export function useLoad<T>(
  load: (signal: AbortSignal) => Promise<T> | undefined,
  keys: DependencyList,
): Loaded<T> {
  const [attempt, setAttempt] = useState(0);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the keys stand for what `load` reads
  const request = useMemo(() => ({ load }), [...keys, attempt]);
  const [ended, setEnded] = useState<{ of?: object; value?: T; error?: Error }>(
    {},
  );

  useEffect(() => {
    const stop = new AbortController();
    const end = (outcome: { value: T } | { error: Error }) =>
      !stop.signal.aborted && setEnded({ ...outcome, of: request });
    request.load(stop.signal)?.then(
      value => end({ value }),
      error => end({ error }),
    );
    return () => stop.abort();
  }, [request]);

  const { value, error } = ended.of === request ? ended : ({} as typeof ended);
  const retry = useCallback(() => setAttempt(count => count + 1), []);
  return { value, error, last: ended.value, retry };
}
