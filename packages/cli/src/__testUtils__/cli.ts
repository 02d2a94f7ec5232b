import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Finding } from '../findings';

export const PACKAGE = dirname(require.resolve('../../package.json'));
export const REPOSITORY = join(PACKAGE, '../..');
export const BUNDLE = join(PACKAGE, 'dist/sitefiles.js');

export const EN = {
  id: 'pay',
  url: 'https://pay.example/docs',
  language: 'en',
};
export const JA = {
  id: 'pay-ja',
  url: 'https://pay.example/ja',
  language: 'ja',
  origin: 'pay',
  rules: ['*/ > *.html'],
};

const folders: string[] = [];
afterAll(() =>
  folders.forEach(folder => fs.rmSync(folder, { recursive: true })),
);

/** A temporary folder to run the built command in. Content that is not text or bytes is saved as JSON. */
export function project(files: Record<string, unknown> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'sitefiles-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  }

  async function exec(
    command: string,
    args: string[],
    { input = '', env = {} } = {},
  ) {
    const child = spawn(command, args, {
      cwd: folder,
      env: { ...process.env, ...env },
    });
    child.stdin.end(input || undefined);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { status, stdout, stderr };
  }
  const run = (...args: string[]) => exec(process.execPath, [BUNDLE, ...args]);

  return {
    folder,
    exec,
    run,
    read: (name: string) => fs.readFileSync(join(folder, name)),
    async problems(...paths: string[]): Promise<Finding[]> {
      return JSON.parse((await run('check', '--json', ...paths)).stdout)
        .problems;
    },
  };
}

/** Each problem as one line: `error a.json:3 message remedy`. */
export function summarize(problems: readonly Finding[]): string[] {
  return problems.map(
    ({ severity, file, line, message, remedy }) =>
      `${severity} ${file}:${line} ${message} ${remedy}`,
  );
}

export function matching(...patterns: RegExp[]) {
  return patterns.map(pattern => expect.stringMatching(pattern));
}
