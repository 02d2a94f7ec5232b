import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';

/** What the proxy adds, as e2e/app-config.yaml has it. */
export const KEY = 'key-on-the-server';

type Answer = [status: number, body: unknown];

/** A JSON server on loopback, which lasts as long as `use` runs. */
export async function withServer(
  port: number,
  answer: (request: IncomingMessage, body: string) => Promise<Answer> | Answer,
  use: (received: string[]) => Promise<void>,
): Promise<void> {
  const received: string[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    if (body) received.push(body);
    const [status, json] = await answer(request, body);
    response.writeHead(status, { 'content-type': 'application/json' });
    response.end(JSON.stringify(json));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  try {
    await use(received);
  } finally {
    server.close().closeAllConnections();
  }
}

export const hasApertium = () =>
  String(spawnSync('apertium', ['-l']).stdout).includes('eng-spa');

/** Apertium, speaking as a LibreTranslate that requires a key. */
export async function apertium(
  request: IncomingMessage,
  body: string,
): Promise<Answer> {
  const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
  if (pathname === '/languages')
    return [200, [{ code: 'en', name: 'English', targets: ['es'] }]];
  if (pathname === '/frontend/settings') return [200, { apiKeys: true }];

  const { q, source, target, format } = Object.fromEntries(
    new URLSearchParams(body),
  );
  if (searchParams.get('api_key') !== KEY)
    return [403, { error: 'Invalid API key' }];
  if ([pathname, source, target, format].join() !== '/translate,en,es,html')
    return [400, { error: 'Invalid request' }];
  // Apertium opens /dev/stdin, which must be a pipe and not Node's socket.
  const run = promisify(execFile)('sh', [
    '-c',
    'cat | apertium -u -f html-noent eng-spa',
  ]);
  run.child.stdin!.end(q);
  return [200, { translatedText: (await run).stdout }];
}
