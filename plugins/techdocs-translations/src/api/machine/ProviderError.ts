export type Reason = 'busy' | 'too-large' | 'quota';

/** A provider's failure. An app's own providers throw errors of the same shape. */
export class ProviderError extends Error {
  constructor(
    message: string,
    readonly reason?: Reason,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}
