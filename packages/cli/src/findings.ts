import {
  Fault,
  formatProblem,
  Problem,
} from 'backstage-plugin-techdocs-translations-common';
import { isAbsolute, relative } from 'node:path';

export type Severity = Problem['severity'];

/** A problem and its place, as `check --json` prints it. */
export interface Finding extends Fault {
  severity: Severity;
  file: string;
  line: number;
  /** The key in app-config. */
  key?: string;
  id?: string;
  /** Counted from 1. */
  rule?: number;
}

/** Relative for a file below the working directory, else absolute. */
export function shownPath(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside.startsWith('..') || isAbsolute(inside) ? path : inside;
}

export function formatFinding(finding: Finding): string {
  const { severity, file, line, key, rule } = finding;
  const where = `${severity}: ${file}:${line}${key ? `, ${key}` : ''}`;
  const path = rule ? ['rules', rule - 1] : [];
  return formatProblem({ ...finding, path }, where);
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

export function sortFindings(findings: readonly Finding[]): Finding[] {
  return [...findings].sort(
    (a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line,
  );
}
