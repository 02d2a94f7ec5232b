import { formatCount } from '../limits';
import { Fault, isFault, nearest, Problem, quote } from '../problems';

/** Every key of a sitefile, with an example of its value. */
export const FIELD_EXAMPLES = {
  id: 'payments-ja',
  title: 'Payments',
  url: 'https://docs.example.com/ja',
  entity: 'component:default/payments',
  path: 'ja',
  language: 'ja',
  version: '3.10',
  contribute: 'https://example.com/translate',
  origin: 'payments',
  rules: ['* > *'],
  pages: ['', 'guide/'],
};

type Field = keyof typeof FIELD_EXAMPLES;

const FIELDS = Object.keys(FIELD_EXAMPLES);
const KNOWN_KEYS = new Set([...FIELDS, '$schema']);

function example(field: Field): string {
  return `${field}: ${JSON.stringify(FIELD_EXAMPLES[field])}`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export type FieldProblem = Omit<Problem, 'index' | 'id'>;

/** Reads the fields of one sitefile, and collects all that is wrong with them. */
export class Fields {
  readonly problems: FieldProblem[] = [];
  isUsable = true;

  constructor(readonly values: Record<string, unknown>) {}

  warn(path: Problem['path'], fault: Fault): void {
    this.problems.push({ severity: 'warning', path, ...fault });
  }

  /** An error that costs only the value at `path`. */
  skip(path: Problem['path'], fault: Fault): undefined {
    this.problems.push({ severity: 'error', path, ...fault });
    return undefined;
  }

  /** An error that costs the whole sitefile. */
  reject(path: Problem['path'], fault: Fault): undefined {
    this.isUsable = false;
    return this.skip(path, fault);
  }

  accept<T extends object | string>(
    field: Field,
    parsed: T | Fault,
  ): T | undefined {
    return isFault(parsed) ? this.reject([field], parsed) : parsed;
  }

  /** Null and blank text count as absent. */
  has(field: Field): boolean {
    const value = this.values[field] ?? '';
    return typeof value !== 'string' || value.trim() !== '';
  }

  text(field: Field): string | undefined {
    const value = this.values[field] ?? '';
    if (typeof value === 'string') return value.trim() || undefined;
    return this.reject([field], {
      message: `"${field}" must be text, not ${quote(value)}.`,
      remedy: `Write it in quotes, as in ${example(field)}.`,
    });
  }

  requiredText(field: Field): string | undefined {
    if (this.has(field)) return this.text(field);
    const miswritten = Object.keys(this.values).find(
      key => key !== field && key.trim().toLowerCase() === field,
    );
    return this.reject(miswritten ? [miswritten] : [], {
      message: `"${field}" is missing.`,
      remedy: miswritten
        ? `Keys are lower case, with no spaces: rename ${quote(miswritten)} to "${field}".`
        : `Add it, as in ${example(field)}.`,
    });
  }

  list(field: Field, limit: number): unknown[] | undefined {
    const value = this.values[field] ?? undefined;
    if (value === undefined) return undefined;
    if (!Array.isArray(value)) {
      return this.reject([field], {
        message: `"${field}" must be a list, not ${quote(value)}.`,
        remedy: `Write it as in ${example(field)}.`,
      });
    }
    if (value.length <= limit) return value;
    return this.reject([field], {
      message: `There are ${formatCount(value.length)} ${field}, over the limit of ${formatCount(limit)} in one sitefile.`,
      remedy: 'Split the site into several sitefiles, one for each folder.',
    });
  }

  warnOfUnknownKeys(): void {
    for (const key of Object.keys(this.values)) {
      if (KNOWN_KEYS.has(key)) continue;
      const meant = nearest(key, FIELDS);
      this.warn([key], {
        message: `The key ${quote(key)} is unknown and ignored.`,
        remedy: meant
          ? `Did you mean "${meant}"?`
          : `The keys are ${FIELDS.join(', ')}.`,
      });
    }
  }
}
