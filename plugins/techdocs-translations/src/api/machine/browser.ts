import type { LanguagePair, MachineTranslationProvider } from './provider';
import { ProviderError } from './ProviderError';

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

const findApi = () => (globalThis as { Translator?: TranslatorApi }).Translator;

const toLanguages = ({ source, target }: LanguagePair): Languages => ({
  sourceLanguage: source,
  targetLanguage: target,
});

/** The browser's Translator API. */
export function createBrowserProvider(): MachineTranslationProvider {
  const translators = new Map<string, Promise<Translator>>();
  let onDownload: (share: number) => void = () => {};

  // No signal is given: it would also destroy the translator, and TechDocs restarts a translation with each rendering.
  function translatorFor(pair: LanguagePair): Promise<Translator> {
    const key = `${pair.source} ${pair.target}`;
    const translator =
      translators.get(key) ??
      findApi()!.create({
        ...toLanguages(pair),
        monitor: monitor =>
          monitor.addEventListener('downloadprogress', event =>
            onDownload((event as ProgressEvent).loaded),
          ),
      });
    translators.set(key, translator);
    translator.catch(() => translators.delete(key));
    return translator;
  }

  return {
    id: 'browser',
    name: 'Translator API',
    isOnDevice: true,
    async supports(pair) {
      const availability = await findApi()
        ?.availability(toLanguages(pair))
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
              ? new ProviderError(error.message, 'too-large')
              : error;
          }),
        );
      }
      return answers;
    },
  };
}
