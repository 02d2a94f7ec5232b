import { formatCount, LIMITS } from '../limits';
import { Fault, quote } from '../problems';
import { decodePath } from '../text';
import { splitQuery } from './query';
import { Literals } from './wildcards';

export interface Pattern {
  path: Literals;
  fragment?: Literals;
  /** Encoded `name=value` parts. */
  parameters: readonly string[];
  /** The pattern ends in `/`, or is the home page. */
  isFolder: boolean;
  wildcards: number;
  literalLength: number;
}

const NO_PARAMETERS: readonly string[] = [];

function countWildcards(text: string): number {
  let count = 0;
  for (let at = text.indexOf('*'); at >= 0; at = text.indexOf('*', at + 1))
    count++;
  return count;
}

function findFault(text: string): Fault | undefined {
  if (!text) {
    return {
      message: 'One side of the arrow is empty.',
      remedy: 'Write a path on each side; the home page is /.',
    };
  }
  if (text.length > LIMITS.patternLength) {
    return {
      message: `A pattern is longer than the limit of ${formatCount(LIMITS.patternLength)} characters.`,
      remedy: 'Shorten it with a wildcard.',
    };
  }
  if (text.includes('**')) {
    return {
      message: `${quote(text)} contains **.`,
      remedy: 'Write one *, which matches slashes too.',
    };
  }
  if (countWildcards(text) > LIMITS.wildcards) {
    return {
      message: `${quote(text)} has more than the limit of ${LIMITS.wildcards} wildcards.`,
      remedy: 'Use fewer; one * matches several folders.',
    };
  }
  if (/^https?:\/\//i.test(text)) {
    return {
      message: `${quote(text)} is a whole address.`,
      remedy: "Write only the path after the site's url.",
    };
  }
  return undefined;
}

function toLiterals(text: string): Literals {
  return text.includes('*')
    ? text.split('*').map(decodePath)
    : [decodePath(text)];
}

export function parsePattern(text: string): Pattern | Fault {
  const fault = findFault(text);
  if (fault) return fault;

  const query = /\?[^#]*/.exec(text)?.[0] ?? '';
  if (query.includes('*')) {
    return {
      message: `${quote(text)} has a wildcard in its parameters.`,
      remedy: 'Parameters are literal, as in *?hl=ja.',
    };
  }
  const rest = text.replace(query, '').replace(/^\/+/, '');
  const hash = rest.indexOf('#');
  const pathText = hash < 0 ? rest : rest.slice(0, hash);
  const path = toLiterals(pathText);
  const fragment = hash < 0 ? undefined : toLiterals(rest.slice(hash + 1));

  let literalLength = decodePath(query).length;
  for (const literal of fragment ? path.concat(fragment) : path) {
    literalLength += literal.length;
  }
  return {
    path,
    fragment,
    parameters: query
      ? splitQuery(new URL(query, 'https://query.invalid').search)
      : NO_PARAMETERS,
    isFolder: pathText === '' || pathText.endsWith('/'),
    wildcards: countWildcards(rest),
    literalLength,
  };
}
