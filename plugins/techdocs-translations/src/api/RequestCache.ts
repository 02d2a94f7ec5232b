import { logOnce } from '../ui/log';
import { Cell } from './Cell';

/** What has come of a request. One that is slow has neither, and is no longer waited for. */
export interface Outcome<T> {
  /** The last good answer. */
  value?: T;
  error?: Error;
}

const SLOW_AFTER_MS = 3_000;
const FAILED_AFTER_MS = 20_000;
const KEEP_ANSWER_MS = 5 * 60_000;
const KEEP_FAILURE_MS = 30_000;
const KEEP_PASSING_MS = 5_000;

/** Answers by key. One that has aged is asked for again, and stays in use meanwhile. */
export class RequestCache<T> {
  readonly outcomes = new Cell<ReadonlyMap<string, Outcome<T>>>(new Map());
  private readonly requests = new Map<string, { dueAt: number }>();

  /** A failure is logged after what `describe` says. An answer that `isPassing` is expected to change soon. */
  constructor(
    private readonly describe: (key: string) => string,
    private readonly isPassing?: (value: T) => boolean,
  ) {}

  isDue(key: string): boolean {
    return Date.now() > (this.requests.get(key)?.dueAt ?? -Infinity);
  }

  expire(key: string): void {
    this.requests.delete(key);
  }

  load(key: string, ask: () => Promise<T>): void {
    if (!this.isDue(key)) return;
    const settle = this.begin(key);
    const timers = [
      setTimeout(settle, SLOW_AFTER_MS, {}),
      // An answer that comes after all still counts.
      setTimeout(settle, FAILED_AFTER_MS, {
        error: new Error('There was no answer in time.'),
      }),
    ];
    ask()
      .then(
        value => settle({ value, error: undefined }),
        error => settle({ error }),
      )
      .finally(() => timers.forEach(clearTimeout));
  }

  /** Records an answer that came without being asked for. A request under way may still replace it. */
  put(key: string, value: T): void {
    if (this.isDue(key)) this.begin(key)({ value, error: undefined });
    else this.record(key, { value, error: undefined });
  }

  putFailure(key: string, error: Error): void {
    if (this.isDue(key)) this.begin(key)({ error });
  }

  forgetFailures(): void {
    const outcomes = new Map(this.outcomes.get());
    for (const [key, { error }] of outcomes) {
      if (error && outcomes.delete(key)) this.requests.delete(key);
    }
    this.outcomes.set(outcomes);
  }

  /** Returns what records the outcome, unless a later request has overtaken this one. */
  private begin(key: string): (change: Outcome<T>) => void {
    const request = { dueAt: Date.now() + KEEP_FAILURE_MS };
    this.requests.set(key, request);
    return change => {
      if (this.requests.get(key) !== request) return;
      const { value, error } = change;
      if (error) logOnce(`${this.describe(key)}: ${error}`);
      if (value)
        request.dueAt =
          Date.now() +
          (this.isPassing?.(value) ? KEEP_PASSING_MS : KEEP_ANSWER_MS);
      else request.dueAt = Date.now() + KEEP_FAILURE_MS;
      this.record(key, change);
    };
  }

  private record(key: string, change: Outcome<T>): void {
    const outcomes = new Map(this.outcomes.get());
    this.outcomes.set(outcomes.set(key, { ...outcomes.get(key), ...change }));
  }
}
