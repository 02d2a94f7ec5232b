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
  return { ...options, sources: [...new Set(options.sources)], problems };
}
