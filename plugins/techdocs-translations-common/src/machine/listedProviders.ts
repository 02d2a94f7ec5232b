import type { OptionProblem } from '../options';
import { nearest, quote } from '../problems';
import { isRecord } from '../sitefiles/fields';

/** An entry of the option `machineTranslation`. */
export interface ListedProvider {
  provider: string;
  /** A path below Backstage's proxy, such as `/deepl`. */
  proxy: string;
}

const BUILT_IN = ['browser', 'libretranslate', 'deepl'];
const PROXY_PATH = /^(?:\/?api\/proxy)?\/?(\w[\w-]*(?:\/[\w-]+)*)\/?$/;

/**
 * Reads the option `machineTranslation`. A bad entry costs only itself. `added`
 * are the providers that the app brings, where those are known.
 */
export function readListedProviders(
  value: unknown,
  added?: readonly string[],
): { providers: ListedProvider[]; problems: OptionProblem[] } {
  const problems: OptionProblem[] = [];
  const known = [...BUILT_IN, ...(added ?? [])];

  function report(
    path: OptionProblem['path'],
    message: string,
    remedy: string,
    severity: OptionProblem['severity'] = 'error',
  ): [] {
    path.unshift('machineTranslation');
    problems.push({ severity, path, message, remedy });
    return [];
  }

  function readEntry(entry: unknown, index: number): ListedProvider[] {
    const { provider, proxy, ...rest } = isRecord(entry)
      ? entry
      : { provider: entry, proxy: undefined };
    if (typeof provider !== 'string')
      return report(
        [index],
        'This entry names no provider.',
        'Write it as in "- provider: browser".',
      );

    const meant = nearest(provider, known);
    if (!known.includes(provider) && (added || meant))
      return report(
        [index, 'provider'],
        `There is no provider ${quote(provider)}.`,
        meant
          ? `Did you mean "${meant}"?`
          : `Use one of ${known.join(', ')}, or add yours through machineTranslationApiRef.`,
        added ? 'error' : 'warning',
      );

    for (const key of Object.keys(rest))
      report(
        [index, key],
        `The key ${quote(key)} is unknown and ignored.`,
        'Keep only "provider" and "proxy". Every reader can see this, so an API key belongs under proxy.endpoints.',
        'warning',
      );

    if (proxy === undefined) return [{ provider, proxy: `/${provider}` }];
    const path =
      typeof proxy === 'string' && PROXY_PATH.exec(proxy.trim())?.[1];
    return path
      ? [{ provider, proxy: `/${path}` }]
      : report(
          [index, 'proxy'],
          `This must be a path of Backstage's proxy, not ${quote(proxy)}.`,
          `Put the service's address under proxy.endpoints, and its path here, as in /${provider}.`,
        );
  }

  if (value && !Array.isArray(value))
    report(
      [],
      `This must be a list of providers, not ${quote(value)}.`,
      'Put each on a line of its own, as in "- provider: browser".',
    );
  const providers = Array.isArray(value) ? value.flatMap(readEntry) : [];
  return { providers, problems };
}
