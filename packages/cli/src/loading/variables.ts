import { isRecord } from 'backstage-plugin-techdocs-translations-common';

// `${NAME}` or `${NAME:-fallback}`; a doubled dollar sign escapes it.
const VARIABLE = /(?<!\$)\$\{([^{}]*?)(?::-([^{}]*))?\}/g;

function valueOf(name: string, fallback?: string): string | undefined {
  const value = process.env[name.trim()]?.trim();
  return fallback === undefined ? value : value || fallback.trim() || undefined;
}

export function fillVariables(text: string): string {
  return text.replace(
    VARIABLE,
    (written, name, fallback) => valueOf(name, fallback) ?? written,
  );
}

/** The variable for want of which Backstage's loader drops a value without a word. */
export function findUnsetVariable(value: unknown): string | undefined {
  if (isRecord(value) && typeof value.$env === 'string') {
    const name = fillVariables(value.$env);
    return valueOf(name) === undefined ? name : undefined;
  }
  if (typeof value !== 'string') return undefined;
  return [...value.matchAll(VARIABLE)]
    .find(([, name, fallback]) => valueOf(name, fallback) === undefined)?.[1]
    .trim();
}
