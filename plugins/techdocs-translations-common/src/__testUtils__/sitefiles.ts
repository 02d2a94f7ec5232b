import { createResolver, Resolver } from '../resolver/Resolver';

export const EN = 'https://docs.example/';
export const JA = 'https://docs.example.jp/ja/';

export const ORIGINAL = { id: 'en', url: EN, language: 'en' };
export const TRANSLATION = { id: 'ja', url: JA, language: 'ja', origin: 'en' };

type Fields = Record<string, unknown>;

/** A sitefile whose id is its language. */
export function sitefile(language: string, url: string, fields: Fields = {}) {
  return { id: language, language, url, ...fields };
}

/** A resolver for sitefiles that a test means to be sound. */
export function soundResolver(sitefiles: unknown[]): Resolver {
  const resolver = createResolver(sitefiles);
  if (resolver.problems.length > 0) {
    throw new Error(JSON.stringify(resolver.problems));
  }
  return resolver;
}

export function pairResolver(
  translation: Fields,
  original: Fields = {},
): Resolver {
  return soundResolver([
    { ...ORIGINAL, ...original },
    { ...TRANSLATION, ...translation },
  ]);
}
