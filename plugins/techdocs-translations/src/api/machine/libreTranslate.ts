import type { ApiHolder } from '@backstage/core-plugin-api';
import {
  canonicalLanguage,
  findAlike,
  isRecord,
} from 'backstage-plugin-techdocs-translations-common';
import type { LanguagePair, MachineTranslationProvider } from './provider';
import { ProviderError, Reason } from './ProviderError';
import { asEntries, ProxiedService } from './ProxiedService';

// The names of its models, which older servers give in place of tags.
const MODEL_CODES = new Map([
  ['pb', 'pt-BR'],
  ['zt', 'zh-Hant'],
]);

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

function reasonOf(status: number, detail: string): Reason | undefined {
  if (status === 429) return /\bper \d+ day/.test(detail) ? 'quota' : 'busy';
  // Its messages are translated. Only the one about a limit has two numbers.
  const isOverLimit = status === 400 && /\d\D+\d/.test(detail);
  return isOverLimit || status === 413 ? 'too-large' : undefined;
}

export function createLibreTranslate(
  apis: ApiHolder,
  proxy: string,
): MachineTranslationProvider {
  const service = new ProxiedService(apis, proxy, reasonOf);

  async function findCodes(pair: LanguagePair) {
    const languages = await service.lookUp('/languages', readLanguages);
    const source = findAlike(pair.source, languages);
    const target = source && findAlike(pair.target, source.targets);
    return target && { source: source.code, target: target.code };
  }

  let hasKeys: Promise<boolean> | undefined;

  return {
    id: 'libretranslate',
    name: 'LibreTranslate',
    supports: async pair => Boolean(await findCodes(pair)),
    async translate(pair, texts, { signal }) {
      const fields = { ...(await findCodes(pair))!, format: 'html' };
      hasKeys ??= service
        .lookUp('/frontend/settings', body => isRecord(body) && !!body.apiKeys)
        .catch(({ reason }: ProviderError) => {
          if (reason) hasKeys = undefined;
          return false;
        });

      // The proxy can add a key only to the address. LibreTranslate reads it there only beside a form, which holds one text.
      const isForm = await hasKeys;
      if (isForm && texts.length > 1)
        throw new ProviderError('A form holds one text.', 'too-large');
      const body = await (isForm
        ? service.postForm('/translate', { ...fields, q: texts[0] }, signal)
        : service.postJson('/translate', { ...fields, q: texts }, signal));
      return isRecord(body) ? ([body.translatedText].flat() as string[]) : [];
    },
  };
}
