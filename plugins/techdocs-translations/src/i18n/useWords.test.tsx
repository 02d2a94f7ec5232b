import { createSpecializedApp } from '@backstage/core-app-api';
import { errorApiRef } from '@backstage/core-plugin-api';
import { createTranslationResource } from '@backstage/core-plugin-api/alpha';
import { MockErrorApi } from '@backstage/test-utils';
import { render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import {
  loadBuiltInMessages,
  techDocsTranslationsTranslationRef,
} from '../messages';
import { useWords } from './useWords';

function Words() {
  const { t } = useWords();
  return <p role="status">{`${t('switcher.label')} ${t('offer.dismiss')}`}</p>;
}

async function wordsIn(language: string, resources = []) {
  localStorage.clear();
  const Nothing = () => null;
  const App = createSpecializedApp({
    configLoader: async () => [],
    components: {
      Progress: Nothing,
      Router: Nothing,
      NotFoundErrorPage: Nothing,
      BootErrorPage: Nothing,
      ErrorBoundaryFallback: Nothing,
    },
    icons: {},
    themes: [
      { id: 'light', variant: 'light', Provider: ({ children }) => children },
    ],
    apis: [{ api: errorApiRef, deps: {}, factory: () => new MockErrorApi() }],
    __experimentalTranslations: {
      defaultLanguage: language,
      availableLanguages: ['en', language],
      resources,
    },
  }).createRoot(
    <Suspense>
      <Words />
    </Suspense>,
  );
  render(<App />);
  return (await screen.findByRole('status', {}, { timeout: 10_000 }))
    .textContent;
}

it.each([
  ['de-DE', 'Sprache Ausblenden'],
  ['ja-JP', '言語 閉じる'],
  ['zh-Hans-CN', '语言 关闭'],
  ['zh-TW', 'Language Dismiss'],
])('an interface in %s says %s', async (language, words) => {
  expect(await wordsIn(language)).toBe(words);
});

it('lets an app override one message, as the manual says', async () => {
  const resource = createTranslationResource({
    ref: techDocsTranslationsTranslationRef,
    translations: {
      ja: async () => ({
        default: {
          ...(await loadBuiltInMessages('ja')),
          'switcher.label': '表示言語',
        },
      }),
    },
  });
  expect(await wordsIn('ja', [resource])).toBe('表示言語 閉じる');
});
