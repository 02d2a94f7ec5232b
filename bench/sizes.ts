import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const WITH_PLUGIN = join(__dirname, '../packages/app/dist');
export const WITHOUT_PLUGIN = join(
  __dirname,
  '../.toolchain/baseline-app/dist',
);

/** In gzipped bytes. */
export const BUDGETS = { initial: 4_000, docsPage: 25_000, menu: 8_000 };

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

/** The plugin's and the engine's files that went into a script. */
export function ownSourcesOf(script: string): string[] {
  const map = join(WITH_PLUGIN, `${script}.map`);
  const sources: string[] = existsSync(map)
    ? JSON.parse(readFileSync(map, 'utf8')).sources
    : [];
  return sources.filter(source =>
    source.includes('plugins/techdocs-translations'),
  );
}

/** Of the addresses that a page requested, the lazily loaded scripts with any code of ours. */
export function ownLazyScripts(urls: string[]): string[] {
  const initial = initialScripts(WITH_PLUGIN);
  return scriptsIn(urls.join(' ')).filter(
    script => !initial.includes(script) && ownSourcesOf(script).length > 0,
  );
}
