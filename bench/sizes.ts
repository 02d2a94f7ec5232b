import { existsSync, readFileSync } from 'node:fs';
import type { Runtime } from 'node:inspector';
import { SourceMap, SourceMapPayload, SourceMapping } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const WITH_PLUGIN = join(__dirname, '../packages/app/dist');
export const WITHOUT_PLUGIN = join(
  __dirname,
  '../.toolchain/baseline-app/dist',
);

/** In gzipped bytes. */
export const BUDGETS = { initial: 6_000, docsPage: 45_000 };

/** The built scripts that a text names, each once. */
export function scriptsIn(text: string): string[] {
  return [...new Set(text.match(/static\/[\w.-]+\.js\b/g))];
}

export function gzippedSize(dist: string, scripts: string[]): number {
  return scripts.reduce(
    (sum, script) => sum + gzipSync(readFileSync(join(dist, script))).length,
    0,
  );
}

export function initialScripts(dist: string): string[] {
  return scriptsIn(readFileSync(join(dist, 'index.html'), 'utf8'));
}

export function initialSize(dist: string): number {
  return gzippedSize(dist, initialScripts(dist));
}

const isOwnSource = (source?: string | null): source is string =>
  !!source?.includes('plugins/techdocs-translations');

function readSourceMap(script: string): SourceMapPayload | undefined {
  const file = join(WITH_PLUGIN, `${script}.map`);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** The plugin's and the engine's files that went into a script. */
export function ownSourcesOf(script: string): string[] {
  return readSourceMap(script)?.sources.filter(isOwnSource) ?? [];
}

const INTO_A_FUNCTION = 16;
const ownMaps = new Map<string, SourceMap | undefined>();

/** Whether a function in a built script is the plugin's or the engine's. */
export function isOwnCode({
  url,
  lineNumber,
  columnNumber,
}: Runtime.CallFrame): boolean {
  const [script] = scriptsIn(url);
  if (script && !ownMaps.has(script)) {
    const hasOwn = ownSourcesOf(script).length > 0;
    ownMaps.set(
      script,
      hasOwn ? new SourceMap(readSourceMap(script)!) : undefined,
    );
  }
  // The bundler's own code has no entries, and would pass for the file before it.
  const column = columnNumber + INTO_A_FUNCTION;
  const inside = ownMaps.get(script)?.findEntry(lineNumber, column) ?? {};
  const { originalSource, generatedColumn } = inside as SourceMapping;
  return isOwnSource(originalSource) && generatedColumn >= columnNumber;
}

/** Of the addresses that a page requested, the lazily loaded scripts with any code of ours. */
export function ownLazyScripts(urls: string[]): string[] {
  const initial = initialScripts(WITH_PLUGIN);
  return scriptsIn(urls.join(' ')).filter(
    script => !initial.includes(script) && ownSourcesOf(script).length > 0,
  );
}
