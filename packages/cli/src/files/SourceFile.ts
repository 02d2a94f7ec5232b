import { Fault } from 'backstage-plugin-techdocs-translations-common';
import { extname } from 'node:path';
import { InputError } from '../errors';
import { Finding, Severity, shownPath } from '../findings';
import { readBytes } from './bytes';
import { decode, Decoded } from './encoding';
import { parseJson } from './json';
import { createLineFinder, Path, Span, Syntax, TOO_DEEP } from './syntax';
import { parseYaml } from './yaml';

export type Format = 'json' | 'yaml';

/** The format that a file's name promises, if any. */
export function formatByName(path: string): Format | undefined {
  const extension = extname(path).toLowerCase();
  if (/^\.jsonc?$/.test(extension)) return 'json';
  return /^\.ya?ml$/.test(extension) ? 'yaml' : undefined;
}

export function parseText(text: string, format: Format): Syntax {
  try {
    return format === 'json' ? parseJson(text) : parseYaml(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(TOO_DEEP);
  }
}

/** A JSON or YAML file that knows the line of each value. What is wrong with it is in `findings`. */
export class SourceFile {
  readonly name: string;
  readonly findings: Finding[] = [];
  readonly content: Decoded = { text: '', encoding: 'UTF-8', mark: '' };
  readonly format: Format = 'yaml';
  readonly hasDollarSign: boolean = false;
  private readonly syntax?: Syntax;
  private readonly lineAt = createLineFinder('');

  constructor(readonly path: string) {
    this.name = shownPath(path);
    try {
      this.content = decode(readBytes(path));
      const { text } = this.content;
      this.hasDollarSign = text.includes('$');
      this.lineAt = createLineFinder(text);
      this.format =
        formatByName(path) ?? (/^\s*[[{/]/.test(text) ? 'json' : 'yaml');
      this.syntax = parseText(text, this.format);
      for (const { severity, offset, ...fault } of this.syntax.faults) {
        this.findings.push(this.onLine(this.lineAt(offset), severity, fault));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.findings.push(this.onLine(error.line, 'error', error.fault));
    }
  }

  /** Undefined for a file that is empty or cannot be read. */
  get value(): unknown {
    return this.syntax?.value;
  }

  spanOf(path: Path): Span | undefined {
    return this.syntax?.spanOf(path);
  }

  /** Places a fault on the line of a value, or of the nearest thing around it that is written. */
  findingAt(path: Path, severity: Severity, fault: Fault): Finding {
    const span = this.spanOf(path);
    if (!span && path.length > 0)
      return this.findingAt(path.slice(0, -1), severity, fault);
    return this.onLine(this.lineAt(span?.keyStart ?? 0), severity, fault);
  }

  private onLine(
    line: number,
    severity: Severity,
    { message, remedy }: Fault,
  ): Finding {
    return { severity, file: this.name, line, message, remedy };
  }
}
