import type { ApiHolder } from '@backstage/core-plugin-api';
import { readListedProviders } from 'backstage-plugin-techdocs-translations-common';
import { logOnce } from '../../ui/log';
import { describe } from '../Sitefiles';
import { createBrowserProvider } from './browser';
import { createDeepL } from './deepL';
import { createLibreTranslate } from './libreTranslate';
import {
  LanguagePair,
  machineTranslationApiRef,
  MachineTranslationProvider,
} from './provider';
import { Engine, Requests } from './Requests';

const BUILT_IN: Record<
  string,
  (apis: ApiHolder, proxy: string) => MachineTranslationProvider
> = {
  browser: createBrowserProvider,
  libretranslate: createLibreTranslate,
  deepl: createDeepL,
};

/** The providers that the operator has listed, and what they have answered. */
export class Machine {
  readonly requests = new Requests();
  readonly problems: ReturnType<typeof describe>[];
  private readonly providers: MachineTranslationProvider[];
  private readonly unready = new Set<MachineTranslationProvider>();

  constructor(apis: ApiHolder, option: unknown) {
    const added = apis.get(machineTranslationApiRef)?.providers ?? [];
    const { providers, problems } = readListedProviders(
      option,
      added.map(({ id }) => id),
    );
    this.providers = providers.map(
      ({ provider, proxy }) =>
        added.find(({ id }) => id === provider) ??
        BUILT_IN[provider](apis, proxy),
    );
    this.problems = problems.map(problem => describe(problem, problem));
    this.problems.forEach(({ text }) => logOnce(text));
  }

  /** The first provider that has a pair. It fails only if one that could not say may have had it. */
  async findEngine(
    pair: LanguagePair,
    staysOnDevice: boolean,
  ): Promise<Engine | undefined> {
    const rank = (provider: MachineTranslationProvider) =>
      Number(this.unready.has(provider));
    const allowed = this.providers
      .filter(({ isOnDevice }) => isOnDevice || !staysOnDevice)
      .sort((a, b) => rank(a) - rank(b));
    let failure: unknown;
    for (const provider of allowed) {
      try {
        if (await provider.supports(pair)) return { provider, pair };
      } catch (error) {
        logOnce(`${provider.name} did not list its languages: ${error}`);
        failure ??= error;
      }
    }
    if (failure) throw failure;
    return undefined;
  }

  /** A provider that cannot get ready, as when its model does not download, comes last from then on. */
  async prepare(
    { provider, pair }: Engine,
    options: { signal: AbortSignal; onProgress(share: number): void },
  ): Promise<void> {
    try {
      await provider.prepare?.(pair, options);
    } catch (error) {
      // The browser wants a click before it downloads, which the next try brings.
      const needsClick = (error as Error).name === 'NotAllowedError';
      if (!options.signal.aborted && !needsClick) this.unready.add(provider);
      throw error;
    }
  }
}
