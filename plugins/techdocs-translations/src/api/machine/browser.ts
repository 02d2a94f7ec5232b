import { withDeadline } from '../withDeadline';
import type { LanguagePair, Provider } from './provider';
import { providerError } from './ProviderError';

interface Languages {
  sourceLanguage: string;
  targetLanguage: string;
}

interface Translator {
  translate(text: string, options: { signal: AbortSignal }): Promise<string>;
}

interface TranslatorApi {
  availability(languages: Languages): Promise<string>;
  create(
    options: Languages & { monitor(monitor: EventTarget): void },
  ): Promise<Translator>;
}

// Chromium waits for ever on a download that has failed.
const STALLED_MS = 20_000;

// Chromium knows Norwegian by the code of the whole language alone.
const toCode = (language: string) => (language === 'nb' ? 'no' : language);

const toLanguages = ({ source, target }: LanguagePair): Languages => ({
  sourceLanguage: toCode(source),
  targetLanguage: toCode(target),
});

/** The browser's Translator API, where it has one. */
export function createBrowserProvider(): Provider | undefined {
  const api = (globalThis as { Translator?: TranslatorApi }).Translator;
  if (!api) return undefined;
  const translators = new Map<string, Promise<Translator>>();
  let onDownload: (share: number) => void = () => {};

  // No signal is given: it would also destroy the translator, and TechDocs restarts a translation with each rendering.
  function create(pair: LanguagePair): Promise<Translator> {
    const stalled = providerError('The download of the language has stalled.', {
      reason: 'download',
    });
    return withDeadline(STALLED_MS, stalled, (signal, renew) =>
      api!.create({
        ...toLanguages(pair),
        monitor: monitor =>
          monitor.addEventListener('downloadprogress', event => {
            if (signal.aborted) return;
            renew();
            onDownload((event as ProgressEvent).loaded);
          }),
      }),
    );
  }

  function translatorFor(pair: LanguagePair): Promise<Translator> {
    const key = `${pair.source} ${pair.target}`;
    const translator = translators.get(key) ?? create(pair);
    translators.set(key, translator);
    translator.catch(() => translators.delete(key));
    return translator;
  }

  return {
    id: 'browser',
    name: 'Translator API',
    isOnDevice: true,
    format: 'text',
    async supports(pair) {
      const availability = await api
        .availability(toLanguages(pair))
        .catch(() => undefined);
      return availability !== undefined && availability !== 'unavailable';
    },
    async prepare(pair, { onProgress }) {
      onDownload = onProgress;
      await translatorFor(pair);
    },
    async translate(pair, texts, options) {
      const translator = await translatorFor(pair);
      const answers: string[] = [];
      for (const text of texts) {
        answers.push(
          await translator.translate(text, options).catch((error: Error) => {
            throw error.name === 'QuotaExceededError'
              ? providerError(error.message, { reason: 'too-large' })
              : error;
          }),
        );
      }
      return answers;
    },
  };
}
