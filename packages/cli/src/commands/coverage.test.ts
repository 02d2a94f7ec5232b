import { project } from '../__testUtils__/cli';

const PAGES = ['', 'a/', 'b/', 'c/'];
const inFolder = (folder: string, pages = PAGES) =>
  pages.map(page => `${folder}/${page}`);

function site(pages: string[], metadata?: unknown) {
  const files = [
    ...pages.map(page => `${page}index.html`),
    '404.html',
    'assets/a.js',
  ];
  return project({
    ...Object.fromEntries(files.map(file => [`site/${file}`, ''])),
    ...(metadata ? { 'site/techdocs_metadata.json': metadata } : {}),
  });
}

const recorded = () =>
  site([...PAGES, ...inFolder('en'), ...inFolder('ja'), 'ja/only/'], {
    translations: {
      version: 1,
      pages: PAGES,
      languages: [
        { language: 'en', folder: '', mirror: 'en' },
        { language: 'ja', folder: 'ja', status: 'tuoc' },
        { language: 'fr', fixedLink: 'https://fr.example' },
      ],
    },
  });

describe('coverage', () => {
  it('counts a copy as missing where the build recorded it', async () => {
    expect(await recorded().run('coverage', 'site', '--json')).toEqual({
      status: 0,
      stdout:
        '{"languages":[{"language":"ja","translated":2,"outdated":1,"missing":1}]}\n',
      stderr: expect.stringContaining(
        'Cannot tell the age of 1 translated page in ja',
      ),
    });
  });

  it('leaves out redirects and stray files, which the build did not record', async () => {
    const { run } = site(['', 'moved/', 'ja/'], {
      translations: {
        version: 1,
        pages: [''],
        languages: [
          { language: 'en', folder: '' },
          { language: 'ja', folder: 'ja', status: 't' },
        ],
      },
    });
    expect(
      JSON.parse((await run('coverage', 'site', '--json')).stdout),
    ).toEqual({
      languages: [{ language: 'ja', translated: 1, outdated: 0, missing: 0 }],
    });
  });

  it('lists the pages that need work', async () => {
    const { stdout } = await recorded().run('coverage', 'site');
    expect(stdout).toMatch(
      /ja +2 +1 +1 +50%\n\nOutdated in ja:\n {2}\/b\/\n\nMissing in ja:\n {2}\/c\/\n$/,
    );
  });

  it.each([
    ['50', 0],
    ['50.1%', 1],
    ['101', 2],
    ['half', 2],
  ])('with --min %s exits %d', async (minimum, status) => {
    expect(
      (await recorded().run('coverage', 'site', '--min', minimum)).status,
    ).toBe(status);
  });

  it('finds language folders, and says that it cannot tell copies', async () => {
    const { run } = site([...inFolder('de'), ...inFolder('pt_BR', ['', 'a/'])]);
    const { stdout, stderr } = await run(
      'coverage',
      'site',
      '--json',
      '--language',
      'de',
    );
    expect(JSON.parse(stdout).languages).toEqual([
      { language: 'pt-BR', translated: 2, outdated: 0, missing: 2 },
    ]);
    expect(stderr).toContain('Cannot tell copies');
  });

  it('takes declared folders, and counts one without pages as all missing', async () => {
    const { run } = site([...PAGES, ...inFolder('tw', [''])]);
    const { stdout, stderr } = await run(
      'coverage',
      'site',
      '--json',
      '--languages',
      'en, zh-Hant=tw, ko',
    );
    expect(JSON.parse(stdout).languages).toEqual([
      { language: 'zh-Hant', translated: 1, outdated: 0, missing: 3 },
      { language: 'ko', translated: 0, outdated: 0, missing: 4 },
    ]);
    expect(stderr).toContain('There is no page in ko/.');
  });

  it('uses the file list that TechDocs wrote', async () => {
    const files = ['index.html', 'a\\index.html', 'ja\\a\\index.html'];
    const { stdout } = await site([], {
      files,
      build_timestamp: 86_400_000,
    }).run('coverage', 'site');
    expect(stdout).toMatch(/ja +1 +\? +1 +50%\n\nBuilt 1970-01-02/);
  });

  it('does not let a site without translations pass a minimum', async () => {
    const { run } = site([...PAGES, 'hr/', 'it/']);
    expect(await run('coverage', 'site', '--json')).toMatchObject({
      status: 0,
      stdout: '{"languages":[]}\n',
    });
    expect(await run('coverage', 'site', '--min', '1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('No translation was found'),
    });
  });

  it('names broken metadata and a bad language', async () => {
    const { run } = site(PAGES, '{');
    expect(await run('coverage', 'site')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('techdocs_metadata.json: It is not JSON'),
    });
    expect(
      await run('coverage', 'site', '--languages', 'en, japanese'),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"japanese" is not a language tag'),
    });
  });
});
