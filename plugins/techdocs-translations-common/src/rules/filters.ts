import { formatCount, LIMITS } from '../limits';
import { Fault, nearest, quote } from '../problems';
import { decodePath } from '../text';

export type Transform = (text: string) => string;

export interface Filter {
  apply: Transform;
  undo: Transform;
}

const camelToSnake: Transform = text =>
  text.replace(/[A-Z]/g, letter => `_${letter.toLowerCase()}`);

const snakeToCamel: Transform = text =>
  text.replace(/_[a-z]/g, pair => pair[1].toUpperCase());

function exchange(from: string, to: string): Filter {
  return {
    apply: text => text.split(from).join(to),
    undo: text => text.split(to).join(from),
  };
}

const NAMED_FILTERS = new Map<string, Filter>([
  ['camel2snake', { apply: camelToSnake, undo: snakeToCamel }],
  ['snake2camel', { apply: snakeToCamel, undo: camelToSnake }],
  ['dot2snake', exchange('.', '_')],
  ['snake2dot', exchange('_', '.')],
]);

export function parseFilter(text: string): Filter | Fault {
  const named = NAMED_FILTERS.get(text);
  if (named) return named;
  if (text.length > LIMITS.patternLength) {
    return {
      message: `A filter is longer than the limit of ${formatCount(LIMITS.patternLength)} characters.`,
      remedy: 'Replace a shorter text.',
    };
  }

  const [name, from, to, ...extra] = text.split(':');
  if (name === 'replace') {
    return from && to && extra.length === 0
      ? exchange(decodePath(from), decodePath(to))
      : {
          message: `The filter ${quote(text)} needs exactly two values, neither empty.`,
          remedy: 'Write replace:from:to, with a literal colon as %3A.',
        };
  }
  const names = [...NAMED_FILTERS.keys()];
  const meant = nearest(name, [...names, 'replace']);
  return {
    message: `There is no filter ${quote(text)}.`,
    remedy: meant
      ? `Did you mean "${meant}"?`
      : `Use ${names.join(', ')} or replace:from:to.`,
  };
}
