import type { Config } from '@backstage/config';
import {
  canonicalLanguage,
  isRecord,
  LANGUAGE_REMEDY,
  parseAddress,
  quote,
} from 'backstage-plugin-techdocs-translations-common';

export const CONFIG_KEY = 'techdocs.translations';

export interface Settings {
  sitefiles: unknown;
  sources: string[];
  defaultLanguage: string;
  alwaysSwitch: boolean;
  linkChips: boolean;
  requestUrl?: string;
  /** A line for each option that was ignored. */
  problems: string[];
}

export function asWebAddress(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return parseAddress(text)?.host ? text : undefined;
}

// Values from environment variables arrive as text.
function asBoolean(value: unknown): boolean | undefined {
  return ['true', 'false'].includes(String(value))
    ? String(value) === 'true'
    : undefined;
}

export function readSettings(config: Config): Settings {
  const whole = config.getOptional(CONFIG_KEY);
  const options = isRecord(whole) ? whole : {};
  const problems: string[] = [];

  function read<T>(
    key: string,
    parse: (value: unknown) => T | undefined,
    remedy: string,
    value: unknown = options[key],
  ): T | undefined {
    if (value === undefined || value === null) return undefined;
    const parsed = parse(value);
    if (parsed === undefined) {
      problems.push(
        `${CONFIG_KEY}.${key}: ${quote(value)} is ignored. ${remedy}`,
      );
    }
    return parsed;
  }

  const asSource = (value: unknown) =>
    typeof value === 'string' && parseAddress(value)?.host === ''
      ? (config.getOptionalString('backend.baseUrl') ?? '').replace(/\/$/, '') +
        value
      : asWebAddress(value);
  const sources = [options.sources]
    .flat()
    .flatMap(
      (source, index) =>
        read(
          `sources[${index}]`,
          asSource,
          'Start it with https://, or with / for the backend.',
          source,
        ) ?? [],
    );

  return {
    sitefiles: options.sitefiles,
    sources: [...new Set(sources)],
    defaultLanguage:
      read(
        'defaultLanguage',
        value => canonicalLanguage(String(value)),
        LANGUAGE_REMEDY,
      ) ?? 'en',
    alwaysSwitch:
      read('alwaysSwitch', asBoolean, 'Write true or false.') ?? false,
    linkChips: read('linkChips', asBoolean, 'Write true or false.') ?? true,
    requestUrl: read('requestUrl', asWebAddress, 'Start it with https://.'),
    problems,
  };
}
