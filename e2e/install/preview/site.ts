import { ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test as base } from '../../support/portal';

// scripts/test-install sets these.
const { WORK = '', PREVIEW = '' } = process.env;
const PORTS = ['--preview-app-port', '7807', '--mkdocs-port', '7808'];

/** A writer's repository, and the preview that runs in it. */
class Site {
  readonly folder = mkdtempSync(join(WORK, 'my docs '));
  output = '';
  private command?: ChildProcess;
  private closed?: Promise<unknown[]>;

  copy(example: string): void {
    cpSync(join(WORK, 'examples', example), this.folder, { recursive: true });
  }

  edit(file: string, from: string | RegExp, to: string): void {
    const path = join(this.folder, file);
    const text = readFileSync(path, 'utf8');
    expect(text).toMatch(from);
    writeFileSync(path, text.replace(from, to));
  }

  stamp(file: string): void {
    execFileSync('mkdocs-techdocs-translations', ['stamp', file], {
      cwd: this.folder,
    });
  }

  git(...args: string[]): string {
    const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com'];
    return execFileSync('git', [...identity, ...args], {
      cwd: this.folder,
      encoding: 'utf8',
    });
  }

  /** Resolves with the exit code. */
  async run(args: string[] = [], env: object = {}): Promise<unknown> {
    this.output = '';
    this.command = spawn(process.execPath, [PREVIEW, ...PORTS, ...args], {
      cwd: this.folder,
      env: { ...process.env, BROWSER: 'none', ...env },
    });
    for (const stream of [this.command.stdout!, this.command.stderr!])
      stream.on('data', text => (this.output += text));
    this.closed = once(this.command, 'close');
    return (await this.closed)[0];
  }

  async serve(...args: string[]): Promise<void> {
    this.run(args);
    await this.expectOutput('Serving docs in Backstage');
  }

  async expectOutput(text: string): Promise<void> {
    await expect.poll(() => this.output, { timeout: 60_000 }).toContain(text);
  }

  async stop(): Promise<void> {
    this.command?.kill();
    await this.closed;
  }
}

export const test = base.extend<{ site: Site }>({
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, provide) => {
    const site = new Site();
    await provide(site);
    await site.stop();
    rmSync(site.folder, { recursive: true });
  },
});
