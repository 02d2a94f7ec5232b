import { cpSync } from 'node:fs';
import { join } from 'node:path';
import {
  BUNDLE,
  EN,
  JA,
  PACKAGE,
  project,
  REPOSITORY,
} from './__testUtils__/cli';

describe('sitefiles', () => {
  it.each(['resolve', 'check', 'coverage', 'pages', 'bundle'])(
    'shows an example in the help of %s',
    async command => {
      const { status, stdout } = await project().run(command, '--help');
      expect(status).toBe(0);
      expect(stdout).toContain(`Examples:\n  sitefiles ${command} `);
    },
  );

  it.each([
    ['', 'Usage: sitefiles'],
    ['chek a.json', 'Did you mean check?'],
    ['check', 'missing required argument'],
    ['check --fast a.json', 'unknown option'],
    ['check b.json', 'no file or folder b.json'],
    ['check notes', 'no JSON or YAML file with sitefiles'],
    ['resolve https://pay.example', '--sitefiles'],
    ['pages a.json', '--from'],
    ['coverage notes', 'not a folder with HTML pages'],
  ])('exits 2 on "%s"', async (line, words) => {
    const { run } = project({ 'a.json': EN, 'notes/README.md': 'Notes' });
    expect(await run(...line.split(' ').filter(Boolean))).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(words),
    });
  });

  it('keeps terminal escapes as text in every output', async () => {
    const escapes = '\u001b[2J\u009b31m\u202e\r';
    const title = `<b>${escapes}</b>`;
    const { run } = project({
      [`a${escapes}.json`]: [
        { ...EN, title, [escapes]: 1 },
        { ...JA, id: title },
      ],
    });
    const results = await Promise.all([
      run('bundle', '.'),
      run('check', '.'),
      run('check', '.', '--json'),
      run('resolve', '--sitefiles', '.', '--explain', `${EN.url}/a/`, escapes),
      run('resolve', '--sitefiles', '.', '--json', EN.url),
      run('check', escapes),
      run(escapes),
    ]);
    for (const { stdout, stderr } of results) {
      expect(stdout + stderr).toContain('\\u009b');
      expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    }
    expect(JSON.parse(results[0].stdout)[0].title).toBe(title);
  });

  it('reads an app-config from a copy of the bundle with no packages around it', async () => {
    const { folder, exec } = project({
      'app-config.yaml': { techdocs: { translations: { sitefiles: [EN] } } },
    });
    cpSync(join(PACKAGE, 'dist'), join(folder, 'dist'), { recursive: true });
    expect(
      await exec('dist/sitefiles.js', ['check', 'app-config.yaml'], {
        env: { NODE_PATH: '' },
      }),
    ).toEqual({
      status: 0,
      stdout: 'Checked 1 sitefile: 0 errors, 0 warnings.\n',
      stderr: '',
    });
  });

  it("runs through scripts/sitefiles in the caller's folder", async () => {
    const { exec } = project({ 'a.json': [EN, JA] });
    const { stdout } = await exec(
      join(REPOSITORY, 'scripts/sitefiles'),
      ['resolve', '--sitefiles', 'a.json', '--json'],
      {
        input: EN.url,
      },
    );
    expect(JSON.parse(stdout).site).toBe('pay');
  });

  it('stops quietly when its reader does', async () => {
    const { exec } = project({
      'a.json': [EN, JA],
      'urls.txt': `${EN.url}\n`.repeat(20_000),
    });
    const script =
      '"$0" "$1" resolve --sitefiles a.json < urls.txt | head -n 1';
    expect(
      await exec('bash', [
        '-o',
        'pipefail',
        '-c',
        script,
        process.execPath,
        BUNDLE,
      ]),
    ).toEqual({
      status: 0,
      stdout: `${EN.url}\n`,
      stderr: '',
    });
  });
});
