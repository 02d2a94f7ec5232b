export type Reason = 'busy' | 'too-large' | 'quota' | 'download';

export interface RateLimit {
  requests: number;
  windowMs: number;
}

/** What a refusal tells of the service's limits. */
export interface Refusal {
  reason?: Reason;
  retryAfterMs?: number;
  rateLimit?: RateLimit;
  mostCharacters?: number;
}

/** A provider's failure. An app's own providers throw errors of the same shape. */
export type ProviderError = Error & Refusal;

export function providerError(
  message: string,
  refusal: Refusal = {},
): ProviderError {
  return Object.assign(new Error(message), refusal);
}
