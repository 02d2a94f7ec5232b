/** `slow` is a request that is still open, but that nothing waits for any longer. */
export type RequestState = 'pending' | 'slow' | 'done' | 'failed';

export interface CachedRequest<T> {
  state: RequestState;
  /** The last good answer. */
  value?: T;
  error?: Error;
  startedAt: number;
}

const SLOW_AFTER_MS = 3_000;
const KEEP_ANSWER_MS = 5 * 60_000;
const KEEP_FAILURE_MS = 30_000;

export function isPending(
  request: CachedRequest<unknown> | undefined,
): boolean {
  return !request || request.state === 'pending';
}

/** Answers by key. One that has aged is asked for again, and stays in use meanwhile. */
export class RequestCache<T> {
  private readonly requests = new Map<string, CachedRequest<T>>();

  constructor(private readonly onChange: () => void) {}

  get(key: string): CachedRequest<T> | undefined {
    return this.requests.get(key);
  }

  isDue(key: string): boolean {
    const request = this.requests.get(key);
    if (!request) return true;
    const keep = request.state === 'done' ? KEEP_ANSWER_MS : KEEP_FAILURE_MS;
    return Date.now() - request.startedAt > keep;
  }

  load(key: string, ask: () => Promise<T>): void {
    if (!this.isDue(key)) return;
    const startedAt = Date.now();
    this.requests.set(key, { state: 'pending', ...this.get(key), startedAt });

    const update = (change: Partial<CachedRequest<T>>) => {
      const request = this.get(key);
      if (request?.startedAt !== startedAt) return;
      this.requests.set(key, { ...request, ...change });
      this.onChange();
    };
    const timer = setTimeout(() => {
      if (isPending(this.get(key))) update({ state: 'slow' });
    }, SLOW_AFTER_MS);
    ask()
      .then(
        value => update({ state: 'done', value, error: undefined }),
        error => update({ state: 'failed', error }),
      )
      .finally(() => clearTimeout(timer));
  }

  /** Records an answer that came without being asked for. */
  put(key: string, value: T): void {
    if (this.get(key)?.value === value) return;
    this.requests.set(key, { state: 'done', value, startedAt: Date.now() });
    this.onChange();
  }

  forgetFailures(): void {
    for (const [key, { state }] of this.requests) {
      if (state === 'failed') this.requests.delete(key);
    }
    this.onChange();
  }
}
