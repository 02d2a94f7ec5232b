import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { expect } from '@playwright/test';

// As e2e/start has them.
export const LIBRETRANSLATE = { port: 7117, key: 'libre-key-on-the-server' };
export const DEEPL = { port: 7118, key: 'deepl-key-on-the-server' };

type Answer = [status: number, body: unknown, headers?: object];

/** A JSON server on loopback, which lasts as long as `use` runs. */
export async function withServer(
  port: number,
  answer: (request: IncomingMessage, body: string) => Answer,
  use: () => Promise<void>,
): Promise<void> {
  const server = createServer(async (request, response) => {
    const [status, json, headers] = answer(request, await text(request));
    response.writeHead(status, {
      'content-type': 'application/json',
      ...headers,
    });
    response.end(JSON.stringify(json));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  try {
    await use();
  } finally {
    server.close().closeAllConnections();
  }
}

export const hasApertium = () =>
  String(spawnSync('apertium', ['-l']).stdout).includes('eng-spa');

/** Runs the real LibreTranslate for as long as `use` runs. `given` fills with the texts that reach its engine. */
export async function withLibreTranslate(
  { requestsAMinute = 120, options = [] as string[] },
  use: (given: string[]) => Promise<void>,
): Promise<void> {
  const { port, key } = LIBRETRANSLATE;
  const home = mkdtempSync(join(tmpdir(), 'libretranslate-'));
  const server = spawn(
    join(__dirname, '../../.toolchain/libretranslate/bin/python'),
    [
      join(__dirname, 'run_libretranslate.py'),
      key,
      String(requestsAMinute),
      `--port=${port}`,
      ...options,
    ],
    {
      cwd: home,
      env: {
        PATH: process.env.PATH,
        HOME: home,
        LANG: 'C.UTF-8',
        PYTHONWARNINGS: 'ignore',
      },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const hasEnded = once(server, 'exit');
  const given: string[] = [];
  createInterface(server.stdout).on('line', line => {
    if (line.startsWith('"')) given.push(JSON.parse(line));
  });
  const isListening = () =>
    fetch(`http://127.0.0.1:${port}/languages`).then(
      ({ ok }) => ok,
      () => false,
    );
  try {
    await expect.poll(isListening, { timeout: 60_000 }).toBe(true);
    await use(given);
  } finally {
    server.kill('SIGKILL');
    await hasEnded;
    rmSync(home, { recursive: true });
  }
}
