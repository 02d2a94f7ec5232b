import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const CONFIG_OPTION = 'mkdocs-config-file-name';

/** The config file that techdocs-cli would take, given these arguments. */
export function findConfigFile(args: string[]): string {
  const named = parseArgs({
    args,
    options: { [CONFIG_OPTION]: { type: 'string', short: 'c' } },
    strict: false,
  }).values[CONFIG_OPTION];
  const names =
    typeof named === 'string' ? [named] : ['mkdocs.yaml', 'mkdocs.yml'];
  const found = names.find(existsSync);
  if (!found)
    throw new Error(
      `There is no ${names.at(-1)} in ${process.cwd()}. Run the preview in your site's folder, or name its file with -c.`,
    );
  return resolve(found);
}

export function requireMkDocs(): void {
  const { error, status, stdout, stderr } = spawnSync('mkdocs', ['--version']);
  if (error)
    throw new Error(
      'There is no mkdocs on PATH. Activate its Python environment, or run: pip install mkdocs-techdocs-core',
    );
  if (status !== 0)
    throw new Error(`mkdocs does not start. Install it anew.\n${stderr}`);
  const version = /version (\d\S*)/.exec(String(stdout))?.[1];
  if (version && !/^1\.(?:[6-9]|\d\d)/.test(version))
    throw new Error(
      `The preview needs MkDocs 1.6, not ${version}. Run: pip install 'mkdocs~=1.6'`,
    );
}

export function findTechDocsCli(): string {
  try {
    return createRequire(import.meta.url).resolve(
      '@techdocs/cli/bin/techdocs-cli',
    );
  } catch {
    throw new Error(
      '@techdocs/cli is missing. Install it beside techdocs-translations-preview.',
    );
  }
}
