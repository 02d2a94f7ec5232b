import { asWebAddress, parseAddress } from './address';
import { canonicalLanguage, LANGUAGE_REMEDY } from './languages/tags';
import { nearest, Problem, quote } from './problems';
import { isRecord } from './sitefiles/fields';

export interface Options {
  /** As written: each is checked on its own when it is read. */
  sitefiles?: unknown;
  sources: string[];
  defaultLanguage: string;
  alwaysSwitch: boolean;
  linkChips: boolean;
  search: boolean;
  compare: boolean;
  /** As written: `readListedProviders` checks it where it is needed. */
  machineTranslation?: unknown;
  requestUrl?: string;
}

export type OptionProblem = Omit<Problem, 'index' | 'id'>;

/** How to read a value, what it has to be, and how to mend one that is not. */
type Kind<T> = [
  parse: (value: unknown) => T | undefined,
  expected: string,
  remedy: string,
];

const MAP: Kind<Record<string, unknown>> = [
  value => (isRecord(value) ? value : undefined),
  'a map of options',
  'Put sitefiles under the key "sitefiles".',
];

const SITEFILES: Kind<unknown> = [
  value => (typeof value === 'object' ? value : undefined),
  'a list or a map of sitefiles',
  'Bring a file in with "- $include: sitefiles/react.json".',
];

const SOURCES: Kind<unknown[]> = [
  value =>
    Array.isArray(value) || typeof value === 'string'
      ? [value].flat()
      : undefined,
  'a list of addresses',
  'Put each on a line of its own, after "- ".',
];

const SOURCE: Kind<string> = [
  value =>
    typeof value === 'string'
      ? parseAddress(value.trim().replace(/^plugin:/, 'http:')) && value.trim()
      : undefined,
  'an address',
  'Start it with https://, with plugin://, or with one / for a path on the backend.',
];

const LANGUAGE: Kind<string> = [
  value => (typeof value === 'string' ? canonicalLanguage(value) : undefined),
  'a language tag',
  LANGUAGE_REMEDY,
];

const SWITCH: Kind<boolean> = [
  // Values from environment variables arrive as text.
  value =>
    ['true', 'false'].includes(String(value))
      ? String(value) === 'true'
      : undefined,
  'true or false',
  'Write one of the two.',
];

const WEB_ADDRESS: Kind<string> = [
  asWebAddress,
  'an http(s) address',
  'Start it with https://.',
];

function unknownOption(key: string, known: string[]): OptionProblem {
  const meant = nearest(key, known);
  return {
    severity: 'warning',
    path: [key],
    message: `The option ${quote(key)} is unknown and ignored.`,
    remedy: meant
      ? `Did you mean "${meant}"?`
      : `The options are ${known.join(', ')}.`,
  };
}

/** Reads the value of `techdocs.translations`. A bad option gives way to its default. */
export function readOptions(whole: unknown): {
  options: Options;
  problems: OptionProblem[];
} {
  const problems: OptionProblem[] = [];

  function readAt<T>(
    path: OptionProblem['path'],
    value: unknown,
    [parse, expected, remedy]: Kind<T>,
  ): T | undefined {
    if (value === undefined || value === null) return undefined;
    const parsed = parse(value);
    if (parsed === undefined) {
      const message = `This must be ${expected}, not ${quote(value)}.`;
      problems.push({ severity: 'error', path, message, remedy });
    }
    return parsed;
  }

  const written = readAt([], whole, MAP) ?? {};
  const read = <T>(key: keyof Options, kind: Kind<T>) =>
    readAt([key], written[key], kind);

  const options: Options = {
    sitefiles: read('sitefiles', SITEFILES),
    sources: (read('sources', SOURCES) ?? []).flatMap(
      (source, index) => readAt(['sources', index], source, SOURCE) ?? [],
    ),
    defaultLanguage: read('defaultLanguage', LANGUAGE) ?? 'en',
    alwaysSwitch: read('alwaysSwitch', SWITCH) ?? false,
    linkChips: read('linkChips', SWITCH) ?? true,
    search: read('search', SWITCH) ?? true,
    compare: read('compare', SWITCH) ?? true,
    machineTranslation: written.machineTranslation,
    requestUrl: read('requestUrl', WEB_ADDRESS),
  };

  const known = Object.keys(options);
  for (const key of Object.keys(written)) {
    if (!known.includes(key)) problems.push(unknownOption(key, known));
  }
  return { options, problems };
}
