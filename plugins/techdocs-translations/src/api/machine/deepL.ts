import {
  canonicalLanguage,
  findAlike,
  isRecord,
} from 'backstage-plugin-techdocs-translations-common';
import type { LanguagePair, Provider } from './provider';
import type { Reason } from './ProviderError';
import { asEntries, ProxiedService, ProxyApis } from './ProxiedService';

const REASONS: Record<number, Reason | undefined> = {
  413: 'too-large',
  429: 'busy',
  456: 'quota',
  500: 'busy',
  503: 'busy',
  504: 'busy',
  529: 'busy',
};

function readLanguages(body: unknown) {
  const usableAs = (role: string) =>
    asEntries(body).flatMap(({ lang, features, ...roles }) => {
      const language = canonicalLanguage(String(lang));
      const keepsTags = isRecord(features) && features.tag_handling;
      return language && keepsTags && roles[`usable_as_${role}`]
        ? [{ language, code: String(lang).toUpperCase() }]
        : [];
    });
  return { sources: usableAs('source'), targets: usableAs('target') };
}

export function createDeepL(apis: ProxyApis, proxy: string): Provider {
  const service = new ProxiedService(apis, proxy, status => ({
    reason: REASONS[status],
  }));

  async function findCodes(pair: LanguagePair) {
    const { sources, targets } = await service.lookUp(
      '/v3/languages?resource=translate_text',
      readLanguages,
    );
    const source = findAlike(pair.source.split('-')[0], sources);
    const target = findAlike(pair.target, targets);
    return (
      source && target && { source_lang: source.code, target_lang: target.code }
    );
  }

  return {
    id: 'deepl',
    name: 'DeepL',
    supports: async pair => Boolean(await findCodes(pair)),
    async translate(pair, text, { signal }) {
      const body = await service.post(
        '/v2/translate',
        {
          text,
          ...(await findCodes(pair)),
          tag_handling: 'html',
          tag_handling_version: 'v2',
        },
        signal,
      );
      return isRecord(body) && Array.isArray(body.translations)
        ? body.translations.map(translation => translation?.text)
        : [];
    },
  };
}
