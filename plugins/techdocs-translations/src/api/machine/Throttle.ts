import type { RateLimit, Refusal } from './ProviderError';

const FIRST_PAUSE_MS = 1_000;
const PAUSE_GROWTH = 4;

/** Knows from a service's refusals when it can be asked again. LibreTranslate bans an address for too many of them. */
export class Throttle {
  private notBefore = 0;
  private limit?: RateLimit;
  /** Since the last refusal, whose pause outlasts the earlier ones' window. */
  private answeredAt: number[] = [];

  get waitMs(): number {
    const { requests = Infinity, windowMs = 0 } = this.limit ?? {};
    const oldest = this.answeredAt[this.answeredAt.length - requests];
    const freeAt = oldest === undefined ? 0 : oldest + windowMs;
    return Math.max(0, Math.max(this.notBefore, freeAt) - Date.now());
  }

  noteAnswer(): void {
    if (!this.limit) return;
    this.answeredAt = [...this.answeredAt, Date.now()].slice(
      -this.limit.requests,
    );
  }

  /** `earlier` is how many refusals the same request has had. */
  noteRefusal({ retryAfterMs = 0, rateLimit }: Refusal, earlier: number): void {
    const backOffMs = FIRST_PAUSE_MS * PAUSE_GROWTH ** earlier;
    const pauseMs = Math.max(backOffMs, retryAfterMs, rateLimit?.windowMs ?? 0);
    this.notBefore = Date.now() + pauseMs;
    if (!rateLimit) return;
    this.limit = rateLimit;
    this.answeredAt = [];
  }
}
