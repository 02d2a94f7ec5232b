import {
  canonicalLanguage,
  Fault,
  isRecord,
  LANGUAGE_REMEDY,
  nearest,
  parseAddress,
  quote,
} from 'backstage-plugin-techdocs-translations-common';
import { Path } from '../files/syntax';
import { Severity } from '../findings';

interface OptionProblem extends Fault {
  severity: Severity;
  path: Path;
}

interface Expectation {
  accepts(value: unknown): boolean;
  expected: string;
  remedy: string;
}

const addressIn = (value: unknown) =>
  typeof value === 'string' ? parseAddress(value.trim()) : undefined;

const SWITCH: Expectation = {
  accepts: value =>
    typeof value === 'boolean' || value === 'true' || value === 'false',
  expected: 'true or false',
  remedy: 'Write one of the two.',
};

const SOURCE: Expectation = {
  accepts: value => addressIn(value) !== undefined,
  expected: 'an address',
  remedy: 'Start it with https://, or with one / for a path on the portal.',
};

const OPTIONS = new Map<string, Expectation>(
  Object.entries({
    sitefiles: {
      accepts: value => typeof value === 'object',
      expected: 'a list or a map of sitefiles',
      remedy: 'Bring a file in with "- $include: sitefiles/react.json".',
    },
    sources: {
      accepts: Array.isArray,
      expected: 'a list of addresses',
      remedy: 'Put each on a line of its own, after "- ".',
    },
    defaultLanguage: {
      accepts: value =>
        typeof value === 'string' && canonicalLanguage(value) !== undefined,
      expected: 'a language tag',
      remedy: LANGUAGE_REMEDY,
    },
    alwaysSwitch: SWITCH,
    linkChips: SWITCH,
    requestUrl: {
      accepts: value => Boolean(addressIn(value)?.host),
      expected: 'an http(s) address',
      remedy: 'Start it with https://.',
    },
  } satisfies Record<string, Expectation>),
);

function verify(
  value: unknown,
  path: Path,
  { accepts, expected, remedy }: Expectation,
): OptionProblem[] {
  if (value === null || accepts(value)) return [];
  const message = `This must be ${expected}, not ${quote(value)}.`;
  return [{ severity: 'error', path, message, remedy }];
}

function unknownOption(key: string): OptionProblem {
  const keys = [...OPTIONS.keys()];
  const meant = nearest(key, keys);
  return {
    severity: 'warning',
    path: [key],
    message: `The option ${quote(key)} is unknown and ignored.`,
    remedy: meant
      ? `Did you mean "${meant}"?`
      : `The options are ${keys.join(', ')}.`,
  };
}

/** What is wrong with the value of `techdocs.translations`, its sitefiles aside. */
export function checkOptions(options: unknown): OptionProblem[] {
  if (!isRecord(options)) {
    return verify(options, [], {
      accepts: isRecord,
      expected: 'a map of options',
      remedy: 'Put sitefiles under the key "sitefiles".',
    });
  }
  const sources = Array.isArray(options.sources) ? options.sources : [];
  return [
    ...Object.entries(options).flatMap(([key, value]) => {
      const expectation = OPTIONS.get(key);
      return expectation
        ? verify(value, [key], expectation)
        : [unknownOption(key)];
    }),
    ...sources.flatMap((source, i) => verify(source, ['sources', i], SOURCE)),
  ];
}
