import {
  canonicalLanguage,
  findAlike,
  isRecord,
} from 'backstage-plugin-techdocs-translations-common';
import type { LanguagePair, Provider } from './provider';
import { ProviderError, providerError, Refusal } from './ProviderError';
import { asEntries, ProxiedService, ProxyApis } from './ProxiedService';

// The names of its models, which older servers give in place of tags.
const MODEL_CODES = new Map([
  ['pb', 'pt-BR'],
  ['zt', 'zh-Hant'],
]);

// A second more than its window, which it measures by its own clock.
const MINUTE_WINDOW_MS = 61_000;

// It gives an answer the letter case and the last punctuation of the text, so it
// would shout a Japanese sentence with "API" in it. This line ends each text.
const LAST_LINE = 'End';

function toOffers(code: unknown) {
  const language =
    typeof code === 'string' &&
    (MODEL_CODES.get(code) ?? canonicalLanguage(code));
  return language ? [{ code, language }] : [];
}

function readLanguages(body: unknown) {
  const entries = asEntries(body);
  const all = entries.map(({ code }) => code);
  return entries.flatMap(({ code, targets }) =>
    toOffers(code).map(offer => ({
      ...offer,
      targets: (Array.isArray(targets) ? targets : all).flatMap(toOffers),
    })),
  );
}

function readRefusal(status: number, detail: string): Refusal {
  if (status === 429) {
    const [, requests, unit] = /(\d+) per \d+ (\w+)/.exec(detail) ?? [];
    if (unit && unit !== 'minute') return { reason: 'quota' };
    // Something in front of it may refuse in other words.
    const rateLimit = {
      requests: Number(requests ?? Infinity),
      windowMs: MINUTE_WINDOW_MS,
    };
    return { reason: 'busy', rateLimit };
  }
  // Its messages are translated. Only the one about a limit has two numbers.
  const numbers = detail.match(/\d+/g)?.map(Number) ?? [];
  if (status === 400 && numbers.length === 2)
    return { reason: 'too-large', mostCharacters: Math.min(...numbers) };
  return status === 413 ? { reason: 'too-large' } : {};
}

export function createLibreTranslate(apis: ProxyApis, proxy: string): Provider {
  const service = new ProxiedService(apis, proxy, readRefusal);

  async function findCodes(pair: LanguagePair) {
    const languages = await service.lookUp('/languages', readLanguages);
    const source = findAlike(pair.source, languages);
    const target = source && findAlike(pair.target, source.targets);
    return target && { source: source.code, target: target.code };
  }

  let mostCharacters = Infinity;

  // The proxy can add a key only to the address. LibreTranslate reads it there only beside a form, which holds one text.
  async function translateText(
    pair: LanguagePair,
    q: string,
    signal: AbortSignal,
  ): Promise<string | undefined> {
    if ([...q].length > mostCharacters)
      throw providerError('The text is too long.', { reason: 'too-large' });
    const fields = { ...(await findCodes(pair))!, format: 'text', q };
    try {
      const body = await service.post(
        '/translate',
        new URLSearchParams(fields),
        signal,
      );
      const answer = isRecord(body) && body.translatedText;
      return typeof answer === 'string' ? answer : undefined;
    } catch (error) {
      mostCharacters =
        (error as ProviderError).mostCharacters ?? mostCharacters;
      throw error;
    }
  }

  return {
    id: 'libretranslate',
    name: 'LibreTranslate',
    format: 'text',
    supports: async pair => Boolean(await findCodes(pair)),
    // It translates each line apart, and counts them all as one request.
    async translate(pair, texts, { signal }) {
      const q = [...texts, LAST_LINE].join('\n');
      const answer = await translateText(pair, q, signal);
      if (answer === undefined) return [];
      const lines = answer.split('\n').slice(0, -1);
      if (lines.length === texts.length) return lines;
      if (texts.length === 1) return [lines.join(' ')];
      throw providerError('The lines do not match.', { reason: 'too-large' });
    },
  };
}
