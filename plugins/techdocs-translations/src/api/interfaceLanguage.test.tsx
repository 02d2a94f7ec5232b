import { configApiRef } from '@backstage/core-plugin-api';
import { appLanguageApiRef } from '@backstage/core-plugin-api/alpha';
import { mockApis, TestApiProvider } from '@backstage/test-utils';
import { renderHook } from '@testing-library/react';
import { useChosenInterfaceLanguage } from './interfaceLanguage';

it.each([
  ['en', ['en', 'de'], {}, 'en', undefined],
  ['de', ['en', 'de'], {}, 'de', 'de'],
  ['de', ['en', 'de'], { defaultLanguage: 'de' }, 'en', undefined],
  ['en', ['en', 'de'], { defaultLanguage: 'de' }, 'en', 'en'],
  ['de', ['en', 'de'], undefined, 'en', 'de'],
  ['de-DE', ['en', 'de-DE'], undefined, 'de', undefined],
  ['de', ['de', 'fr'], undefined, 'en', undefined],
  ['fr', ['de', 'fr'], undefined, 'en', 'fr'],
])(
  '%s among %j, with the config %j and docs in %s, is the choice %s',
  (language, languages, config, docs, expected) => {
    const app = {
      extensions: config
        ? ['page:docs', { 'api:app/app-language': { config } }]
        : [],
    };
    const apis = [
      [configApiRef, mockApis.config({ data: { app } })],
      [
        appLanguageApiRef,
        {
          getLanguage: () => ({ language }),
          getAvailableLanguages: () => ({ languages }),
        },
      ],
    ];
    const { result } = renderHook(() => useChosenInterfaceLanguage(docs), {
      wrapper: ({ children }) => (
        <TestApiProvider apis={apis}>{children}</TestApiProvider>
      ),
    });
    expect(result.current).toBe(expected);
  },
);
