import { ConfigSources } from '@backstage/config-loader';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildDocs } from './buildDocs';

const ROOT = resolve(__dirname, '../..');

async function checkPortIsFree(port: number): Promise<void> {
  const probe = createServer().listen(port, '127.0.0.1');
  await once(probe, 'listening').catch(() => {
    throw new Error(
      `Port ${port} is in use. Stop what listens there, or set another port with --config.`,
    );
  });
  await once(probe.close(), 'close');
}

async function start(): Promise<void> {
  const { values } = parseArgs({
    options: {
      config: { type: 'string', multiple: true, default: [] },
      // Another Backstage app to run, for scripts/test-install.
      app: { type: 'string', default: ROOT },
    },
  });
  const files = [
    join(values.app, 'app-config.yaml'),
    ...values.config.map(file => resolve(file)),
  ];
  const argv = files.flatMap(file => ['--config', file]);

  const sites = mkdtempSync(join(tmpdir(), 'techdocs-sites-'));
  process.env.TECHDOCS_SITES = sites;
  process.on('exit', () =>
    rmSync(sites, { recursive: true, force: true, maxRetries: 3 }),
  );

  const config = await ConfigSources.toConfig(
    ConfigSources.default({ argv, watch: false }),
  );
  const port = config.getNumber('backend.listen.port');
  await checkPortIsFree(port);

  const logFile = join(ROOT, `.toolchain/backend-${port}.log`);
  console.log(`==> Starting the backend (its log is ${logFile})`);
  const log = openSync(logFile, 'w');
  const backend = spawn(
    process.execPath,
    [...process.execArgv, 'src/index.ts', ...argv],
    {
      cwd: join(values.app, 'packages/backend'),
      env: { ...process.env, NODE_ENV: 'development' },
      stdio: ['ignore', log, log],
      // Its own process group, so that MkDocs builds under way stop with it.
      detached: true,
    },
  );

  backend.on('exit', () => {
    const tail = readFileSync(logFile, 'utf8')
      .split('\n')
      .slice(-20)
      .join('\n');
    console.error(`${tail}\nerror: The backend stopped.`);
    process.exit(1);
  });
  process.prependListener('exit', () => {
    if (backend.exitCode === null && backend.signalCode === null)
      process.kill(-backend.pid!, 'SIGKILL');
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => process.exit(0));

  await buildDocs(`http://127.0.0.1:${port}`);
  console.log(
    `\nThe portal is ready at ${config.getString('app.baseUrl')} (sign in as Guest; Ctrl-C stops it).`,
  );
}

start().catch(error => {
  console.error(`error: ${error.message}`);
  process.exit(1);
});
