import type { ApiHolder } from '@backstage/core-plugin-api';
import { readListedProviders } from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../../ui/log';
import { describe } from '../Sitefiles';
import { withDeadline } from '../withDeadline';
import { createBrowserProvider } from './browser';
import { createDeepL } from './deepL';
import { createLibreTranslate } from './libreTranslate';
import { LanguagePair, machineTranslationApiRef, Provider } from './provider';
import { providerError } from './ProviderError';
import { Requests } from './Requests';

const BUILT_IN: Record<string, (apis: ApiHolder, proxy: string) => Provider> = {
  browser: createBrowserProvider,
  libretranslate: createLibreTranslate,
  deepl: createDeepL,
};

const SUPPORTS_MS = 15_000;
const PREPARE_STEP_MS = 120_000;

/** A provider that has a pair of languages. */
export interface Engine {
  provider: Provider;
  pair: LanguagePair;
  requests: Requests;
}

/** The providers that the operator has listed, and what they have answered. */
export class Machine {
  readonly problems: ReturnType<typeof describe>[];
  private readonly listed: Omit<Engine, 'pair'>[];
  private readonly unready = new Set<Provider>();

  constructor(apis: ApiHolder, option: unknown) {
    const added = apis.get(machineTranslationApiRef)?.providers ?? [];
    const { providers, problems } = readListedProviders(
      option,
      added.map(({ id }) => id),
    );
    this.listed = providers.map(({ provider: id, proxy }) => {
      const provider =
        added.find(own => own.id === id) ?? BUILT_IN[id](apis, proxy);
      return { provider, requests: new Requests(provider) };
    });
    this.problems = problems.map(problem => describe(problem, problem));
    this.problems.forEach(({ text }) => logOnce(text));
  }

  /** The first provider that has a pair. It fails only if one that could not say may have had it. */
  async findEngine(
    pair: LanguagePair,
    staysOnDevice: boolean,
  ): Promise<Engine | undefined> {
    const rank = (provider: Provider) => Number(this.isUnready(provider));
    const allowed = this.listed
      .filter(({ provider }) => provider.isOnDevice || !staysOnDevice)
      .sort((a, b) => rank(a.provider) - rank(b.provider));
    let failure: unknown;
    for (const { provider, requests } of allowed) {
      try {
        const hasPair = await withDeadline(
          SUPPORTS_MS,
          providerError(`${provider.name} did not answer in time.`),
          () => provider.supports(pair),
        );
        if (hasPair) return { provider, pair, requests };
      } catch (error) {
        logOnce(`${provider.name} did not list its languages: ${error}`);
        failure ??= error;
      }
    }
    if (failure) throw failure;
    return undefined;
  }

  /** Its last try to get ready failed, as when a model does not download, so it comes last. */
  isUnready(provider: Provider): boolean {
    return this.unready.has(provider);
  }

  async prepare(
    { provider, pair }: Engine,
    {
      signal,
      onProgress,
    }: { signal: AbortSignal; onProgress(share: number): void },
  ): Promise<void> {
    try {
      await withDeadline(
        PREPARE_STEP_MS,
        providerError(`${provider.name} did not get ready in time.`),
        async (_, renew) =>
          provider.prepare?.(pair, {
            signal,
            onProgress(share) {
              renew();
              onProgress(share);
            },
          }),
      );
      this.unready.delete(provider);
    } catch (error) {
      // The browser wants a click before it downloads, which the next try brings.
      const needsClick = (error as Error).name === 'NotAllowedError';
      if (!signal.aborted && !needsClick) {
        logOnce(`${provider.name} did not get ready: ${error}`);
        this.unready.add(provider);
      }
      throw error;
    }
  }
}
