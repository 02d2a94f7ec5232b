import { splitMarkup } from 'backstage-plugin-techdocs-translations-common';
import { Turns } from '../Turns';
import { AnswerCache } from './AnswerCache';
import type { LanguagePair, MachineTranslationProvider } from './provider';
import { ProviderError } from './ProviderError';

export interface Engine {
  provider: MachineTranslationProvider;
  pair: LanguagePair;
}

export const REQUESTS_AT_ONCE = 2;
// Well within DeepL's 128 KiB, and small enough for the first answer to come soon.
export const BATCH = { texts: 20, characters: 4_000 };

const ANSWER_MS = 60_000;
// LibreTranslate can ban an address for too many refused requests, so there are few tries.
const PAUSES_MS = [1_000, 4_000, 16_000];
const LONGEST_PAUSE_MS = 60_000;

function keyOf({ provider, pair }: Engine, text: string): string {
  return `${provider.id} ${pair.source} ${pair.target} ${text}`;
}

function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise(resolve => {
    setTimeout(resolve, ms);
    signal.addEventListener('abort', () => resolve());
  });
}

/** Sends text to providers: a few requests at once, within their limits, and nothing twice. */
export class Requests {
  private readonly cache = new AnswerCache();
  private readonly underWay = new Map<string, Promise<unknown>>();
  private readonly turns = new Turns(REQUESTS_AT_ONCE);

  /** Empty where the provider cannot take the text. */
  answerTo(engine: Engine, text: string): string | undefined {
    return this.cache.get(keyOf(engine, text));
  }

  /**
   * Gets an answer to each text, and calls `onPart` where they come in parts.
   * The signal stops further requests: one that has left is paid for, so its answer is kept.
   */
  ask(
    engine: Engine,
    texts: string[],
    signal: AbortSignal,
    onPart?: () => void,
  ): Promise<void> {
    return this.turns.take(async () => {
      const keys = texts.map(text => keyOf(engine, text));
      while (keys.some(key => this.underWay.has(key)))
        await Promise.allSettled(keys.map(key => this.underWay.get(key)));

      const work = this.sendOrSplit(engine, texts, signal, onPart).finally(() =>
        keys.forEach(key => this.underWay.delete(key)),
      );
      keys.forEach(key => this.underWay.set(key, work));
      await work;
    });
  }

  private async sendOrSplit(
    engine: Engine,
    all: string[],
    signal: AbortSignal,
    onPart?: () => void,
  ): Promise<void> {
    const texts = [...new Set(all)].filter(
      text => this.answerTo(engine, text) === undefined,
    );
    if (texts.length === 0) return;
    const halves = texts.length === 1 ? splitMarkup(texts[0]) : undefined;
    try {
      if (!halves || texts[0].length <= BATCH.characters) {
        await this.send(engine, texts, signal);
        return;
      }
    } catch (error) {
      if ((error as ProviderError).reason !== 'too-large') throw error;
    }

    if (texts.length > 1) {
      const middle = texts.length / 2;
      await this.sendOrSplit(engine, texts.slice(0, middle), signal, onPart);
      onPart?.();
      await this.sendOrSplit(engine, texts.slice(middle), signal, onPart);
      return;
    }
    for (const half of halves ?? [])
      await this.sendOrSplit(engine, [half], signal);
    const answers = halves?.map(half => this.answerTo(engine, half));
    this.cache.set(
      keyOf(engine, texts[0]),
      answers?.every(Boolean) ? answers.join(' ') : '',
    );
  }

  private async send(
    engine: Engine,
    texts: string[],
    signal: AbortSignal,
    attempt = 0,
  ): Promise<void> {
    if (signal.aborted) throw new ProviderError('It was cancelled.');
    try {
      const answers = await engine.provider.translate(engine.pair, texts, {
        signal: AbortSignal.timeout(ANSWER_MS),
      });
      if (
        answers.length !== texts.length ||
        answers.some(answer => typeof answer !== 'string')
      )
        throw new ProviderError('The answer is not a translation.');
      texts.forEach((text, i) =>
        this.cache.set(keyOf(engine, text), answers[i]),
      );
    } catch (error) {
      const { reason, retryAfterMs = 0 } = error as ProviderError;
      const ms = Math.max(PAUSES_MS[attempt] ?? Infinity, retryAfterMs);
      if (reason !== 'busy' || ms > LONGEST_PAUSE_MS) throw error;
      await pause(ms, signal);
      await this.send(engine, texts, signal, attempt + 1);
    }
  }
}
