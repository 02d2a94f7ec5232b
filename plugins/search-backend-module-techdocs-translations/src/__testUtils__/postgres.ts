import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';

export const hasPostgres = existsSync(DEBIAN);

/** Debian's server, on a socket in a folder of its own. */
export function startPostgres() {
  const programs = join(DEBIAN, readdirSync(DEBIAN).sort().pop(), 'bin');
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  // It refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) execFileSync('chown', ['postgres', folder]);
  function run(program: string, ...words: string[]) {
    const [command, ...rest] = [
      ...(isRoot ? ['runuser', '-u', 'postgres', '--'] : []),
      join(programs, program),
      ...['--pgdata', join(folder, 'db'), ...words],
    ];
    execFileSync(command, rest, { cwd: folder, stdio: 'ignore' });
  }
  run(
    'initdb',
    '--auth=trust',
    '--username=postgres',
    '--encoding=UTF8',
    '--locale=C.UTF-8',
    '--no-sync',
  );
  run(
    'pg_ctl',
    'start',
    '--log',
    join(folder, 'log'),
    '-o',
    `-h '' -k ${folder} -c fsync=off`,
  );
  return {
    database: { client: 'pg', connection: { host: folder, user: 'postgres' } },
    stop() {
      run('pg_ctl', 'stop', '--mode=immediate');
      rmSync(folder, { recursive: true });
    },
  };
}
