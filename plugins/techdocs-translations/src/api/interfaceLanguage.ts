import { configApiRef, useApi, useApiHolder } from '@backstage/core-plugin-api';
import { appLanguageApiRef } from '@backstage/core-plugin-api/alpha';

type Extensions = Record<string, { config?: { defaultLanguage?: string } }>[];

/**
 * Backstage does not record whether the reader chose the interface's language,
 * so the one that they get without choosing is taken for no choice.
 */
export function useChosenInterfaceLanguage(
  docsDefault: string,
): string | undefined {
  const api = useApiHolder().get(appLanguageApiRef);
  const extensions =
    useApi(configApiRef).getOptional<Extensions>('app.extensions');
  const { languages = [] } = api?.getAvailableLanguages() ?? {};
  const { language = '' } = api?.getLanguage() ?? {};

  const configured = [extensions]
    .flat()
    .map(entry => entry?.['api:app/app-language']?.config)
    .find(Boolean);
  // A legacy app sets its default in code, out of sight, so each likely one is ruled out.
  const isDefault = configured
    ? language === (configured.defaultLanguage ?? 'en')
    : [languages.includes('en') ? 'en' : languages[0], docsDefault].some(
        likely => likely?.split('-')[0] === language.split('-')[0],
      );
  return languages.length > 1 && !isDefault ? language : undefined;
}
