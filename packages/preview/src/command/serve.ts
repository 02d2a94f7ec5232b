import { spawn } from 'node:child_process';
import { relative } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { findTechDocsCli } from './prerequisites';

// The last line of mkdocs/launch.py, where the site cannot be served.
const STOPPED = 'The preview has stopped.';
const LOG_LEVEL = /^(?:verbose|info): (?:\[mkdocs\] )?/;
// MkDocs' own address shows the site without the addon.
const NOISE =
  /Serving on http:|Browser connected: |\[techdocs-preview-bundle\]/;

const besideCommand = (path: string) =>
  fileURLToPath(new URL(path, import.meta.url));

/** Runs `techdocs-cli serve` with the app until it is stopped, and shows what MkDocs says. */
export function serve(args: string[], configFile: string): void {
  const command = [
    '--no-warnings',
    findTechDocsCli(),
    'serve',
    ...args,
    '--no-docker',
    '--verbose',
    `--preview-app-bundle-path=${besideCommand('app')}`,
    `--mkdocs-config-file-name=${relative('.', besideCommand('../mkdocs/launch.yml'))}`,
  ];
  const cli = spawn(process.execPath, command, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, TECHDOCS_PREVIEW_CONFIG: configFile },
  });

  createInterface({ input: cli.stdout }).on('line', line => {
    if (!NOISE.test(line)) console.log(line.replace(LOG_LEVEL, ''));
    if (line.endsWith(STOPPED)) {
      process.exitCode = 1;
      cli.kill();
    }
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => cli.kill());
  cli.on('close', code => {
    process.exitCode ??= code ?? 0;
  });
}
