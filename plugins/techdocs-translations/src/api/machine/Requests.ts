import { splitMarkup } from 'backstage-plugin-techdocs-translations-common';
import { Cell } from '../Cell';
import { withDeadline } from '../withDeadline';
import { AnswerCache } from './AnswerCache';
import type { LanguagePair, Provider } from './provider';
import { ProviderError, providerError } from './ProviderError';
import { Throttle } from './Throttle';

// Well within DeepL's 128 KiB, and small enough for the first answer to come soon.
export const BATCH = { passages: 20, characters: 4_000 };

const ANSWER_MS = 60_000;
const MOST_RETRIES = 3;
const LONGEST_WAIT_MS = 120_000;

interface Job {
  pair: LanguagePair;
  /** Stops further requests. One that has left is paid for, so its answer is kept. */
  signal: AbortSignal;
  /** Called where the answers come in parts. */
  onPart?(): void;
}

function keyOf({ source, target }: LanguagePair, text: string): string {
  return `${source} ${target} ${text}`;
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise(resolve => {
    setTimeout(resolve, ms);
    signal.addEventListener('abort', () => resolve());
  });
}

/** Sends text to a provider: one request at a time, within its limits, and nothing twice. */
export class Requests {
  /** The service is busy, and will be asked again. */
  readonly isWaiting = new Cell(false);
  private readonly cache = new AnswerCache();
  private readonly throttle = new Throttle();
  private lastJob: Promise<unknown> = Promise.resolve();

  constructor(private readonly provider: Provider) {}

  /** Empty where the provider cannot take the text. */
  answerTo(pair: LanguagePair, text: string): string | undefined {
    return this.cache.get(keyOf(pair, text));
  }

  /** Gets an answer to each text. */
  ask(texts: string[], job: Job): Promise<void> {
    const asked = this.lastJob.then(() => this.sendOrSplit(texts, job));
    this.lastJob = asked.catch(() => {});
    return asked;
  }

  private async sendOrSplit(all: string[], job: Job): Promise<void> {
    const { pair } = job;
    const texts = [...new Set(all)].filter(
      text => this.answerTo(pair, text) === undefined,
    );
    if (texts.length === 0) return;
    const halves = texts.length === 1 ? splitMarkup(texts[0]) : undefined;
    const isOversized = texts.join('').length > BATCH.characters;
    const canBeSplit = texts.length > 1 || halves !== undefined;
    try {
      if (!isOversized || !canBeSplit) {
        await this.sendWhenAllowed(texts, job);
        return;
      }
    } catch (error) {
      if ((error as ProviderError).reason !== 'too-large') throw error;
    }

    if (texts.length > 1) {
      const middle = texts.length / 2;
      await this.sendOrSplit(texts.slice(0, middle), job);
      job.onPart?.();
      await this.sendOrSplit(texts.slice(middle), job);
      return;
    }
    for (const half of halves ?? []) await this.sendOrSplit([half], job);
    const answers = halves?.map(half => this.answerTo(pair, half));
    this.cache.set(
      keyOf(pair, texts[0]),
      answers?.every(Boolean) ? answers.join(' ') : '',
    );
  }

  private async sendWhenAllowed(texts: string[], job: Job): Promise<void> {
    const giveUpAt = Date.now() + LONGEST_WAIT_MS;
    for (let retries = 0; ; retries++) {
      await this.waitForThrottle(giveUpAt, job.signal);
      try {
        await this.send(texts, job.pair);
        this.throttle.noteAnswer();
        return;
      } catch (error) {
        const refusal = error as ProviderError;
        if (refusal.reason !== 'busy') throw error;
        this.throttle.noteRefusal(refusal, retries);
        if (retries === MOST_RETRIES) throw error;
      }
    }
  }

  private async waitForThrottle(
    giveUpAt: number,
    signal: AbortSignal,
  ): Promise<void> {
    const { waitMs } = this.throttle;
    if (waitMs > 0 && !signal.aborted) {
      if (Date.now() + waitMs > giveUpAt)
        throw providerError('The service is busy.', { reason: 'busy' });
      this.isWaiting.set(true);
      await pause(waitMs, signal);
      this.isWaiting.set(false);
    }
    if (signal.aborted) throw providerError('It was cancelled.');
  }

  private async send(texts: string[], pair: LanguagePair): Promise<void> {
    const answers = await withDeadline(
      ANSWER_MS,
      providerError(`${this.provider.name} did not answer in time.`),
      signal => this.provider.translate(pair, texts, { signal }),
    );
    if (
      answers.length !== texts.length ||
      answers.some(answer => typeof answer !== 'string')
    )
      throw providerError('The answer is not a translation.');
    texts.forEach((text, i) => this.cache.set(keyOf(pair, text), answers[i]));
  }
}

const byProvider = new WeakMap<Provider, Requests>();

/** A provider's limits hold for all who ask it. */
export function requestsTo(provider: Provider): Requests {
  if (!byProvider.has(provider))
    byProvider.set(provider, new Requests(provider));
  return byProvider.get(provider)!;
}
