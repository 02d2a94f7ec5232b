import { readListedProviders } from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../../ui/log';
import { describe } from '../Sitefiles';
import { withDeadline } from '../withDeadline';
import { createBrowserProvider } from './browser';
import { createDeepL } from './deepL';
import { createLibreTranslate } from './libreTranslate';
import type { LanguagePair, Provider } from './provider';
import { providerError } from './ProviderError';
import type { ProxyApis } from './ProxiedService';

const BUILT_IN: Record<
  string,
  (apis: ProxyApis, proxy: string) => Provider | undefined
> = {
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
}

/** The providers that the operator has listed. */
export class Machine {
  readonly problems: ReturnType<typeof describe>[];
  private readonly listed: Provider[];
  private readonly unready = new Set<Provider>();

  constructor(apis: ProxyApis, option: unknown, added: Provider[]) {
    const { providers, problems } = readListedProviders(
      option,
      added.map(({ id }) => id),
    );
    this.listed = providers.flatMap(
      ({ provider, proxy }) =>
        added.find(({ id }) => id === provider) ??
        BUILT_IN[provider](apis, proxy) ??
        [],
    );
    this.problems = problems.map(problem => describe(problem, problem));
    this.problems.forEach(({ text }) => logOnce(text));
  }

  listAllowed(staysOnDevice: boolean): Provider[] {
    return this.listed.filter(({ isOnDevice }) => isOnDevice || !staysOnDevice);
  }

  /** The first provider that has a pair. It fails only if one that could not say may have had it. */
  async findEngine(
    pair: LanguagePair,
    staysOnDevice: boolean,
  ): Promise<Engine | undefined> {
    const rank = (provider: Provider) => Number(this.isUnready(provider));
    const allowed = this.listAllowed(staysOnDevice).sort(
      (a, b) => rank(a) - rank(b),
    );
    let failure: unknown;
    for (const provider of allowed) {
      try {
        const hasPair = await withDeadline(
          SUPPORTS_MS,
          providerError(`${provider.name} did not answer in time.`),
          () => provider.supports(pair),
        );
        if (hasPair) return { provider, pair };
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
