import type { Config } from '@backstage/config';
import {
  OptionProblem,
  Options,
  readOptions,
} from 'backstage-plugin-techdocs-translations-common';

export const CONFIG_KEY = 'techdocs.translations';

export interface Settings extends Options {
  problems: OptionProblem[];
}

export function readSettings(config: Config): Settings {
  const { options, problems } = readOptions(config.getOptional(CONFIG_KEY));
  const backend = config.getOptionalString('backend.baseUrl') ?? '';
  const sources = options.sources.map(source =>
    source.startsWith('/') ? backend.replace(/\/$/, '') + source : source,
  );
  return { ...options, sources: [...new Set(sources)], problems };
}
