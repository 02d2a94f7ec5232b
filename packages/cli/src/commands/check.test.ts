import { join } from 'node:path';
import {
  EN,
  JA,
  matching,
  project,
  REPOSITORY,
  summarize,
} from '../__testUtils__/cli';

describe('check', () => {
  it('finds nothing in the ready-made sitefiles', async () => {
    expect(
      await project().run('check', '--strict', join(REPOSITORY, 'sitefiles')),
    ).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        /^Checked \d+ sitefiles: 0 errors, 0 warnings\.\n$/,
      ),
      stderr: '',
    });
  });

  it('reports every problem at once, each on its line', async () => {
    const { problems } = project({
      'a.yaml': [
        '- id: a',
        '  url: javascript:alert(1)',
        '  language: english',
        '- id: b',
        '  url: https://b.example',
        '  language: ja',
        '  version: 3.10',
        '  orgin: a',
        '  origin: nobody',
        '  rules:',
        "    - '* > a'",
        "    - '* > * | shout'",
        "    - '* > *'",
        '    - a > b',
      ].join('\n'),
      'b.json': [EN, EN],
    });
    expect(summarize(await problems('.'))).toEqual(
      matching(
        /^error a.yaml:2 .*not an address/,
        /^error a.yaml:3 .*not a language tag/,
        /^warning a.yaml:7 .*in quotes/,
        /^warning a.yaml:8 .*Did you mean "origin"/,
        /^error a.yaml:9 .*"nobody"/,
        /^error a.yaml:11 .*unequal wildcards/,
        /^error a.yaml:12 .*no filter/,
        /^warning a.yaml:14 .*hidden by rule 3/,
        /^error b.json:8 .*earlier sitefile/,
      ),
    );
  });

  it('exits 1 on errors, and on warnings only with --strict', async () => {
    const { run } = project({
      'warned.json': { ...EN, version: 3 },
      'bad.json': { id: 'a' },
    });
    expect((await run('check', 'warned.json')).status).toBe(0);
    expect((await run('check', 'warned.json', '--strict')).status).toBe(1);
    expect((await run('check', 'bad.json')).status).toBe(1);
  });

  it('prints the report as JSON', async () => {
    const { stdout } = await project({
      'a.json': [EN, { ...JA, rules: ['a'] }],
    }).run('check', '--json', 'a.json');
    expect(JSON.parse(stdout)).toEqual({
      sitefiles: 2,
      errors: 1,
      warnings: 0,
      problems: [
        {
          severity: 'error',
          file: 'a.json',
          line: 13,
          id: 'pay-ja',
          rule: 1,
          message: '"a" has no arrow.',
          remedy: expect.stringContaining('original > translated'),
        },
      ],
    });
  });

  it('passes over the other files of a folder', async () => {
    const { run } = project({
      'en.json': EN,
      'deeper/ja.yml': { [JA.id]: { ...JA, id: undefined } },
      'README.md': '# Sitefiles',
      'package.json': {
        name: 'a',
        version: '1.0.0',
        repository: { url: 'https://git.example' },
      },
      'mkdocs.yml': 'site_name: Pay\nnav:\n  - Home: index.md\n',
      '.hidden/a.json': '{',
      'node_modules/a/a.json': '{',
    });
    expect((await run('check', '.')).stdout).toBe(
      'Checked 2 sitefiles: 0 errors, 0 warnings.\n',
    );
  });

  it.each([['.'], ['all.yaml'], ['ja.json', 'all.yaml', 'some.yaml', '.']])(
    'counts an included sitefile once, from %s',
    async (...paths) => {
      const { run } = project({
        'all.yaml': '- $include: en.json\n- $include: ja.json\n',
        'some.yaml': '- $include: en.json\n',
        'en.json': [EN],
        'ja.json': { ...JA, version: 1 },
      });
      expect((await run('check', ...paths)).stdout).toMatch(
        /^warning: ja.json:9, .*\nChecked 2 sitefiles: 0 errors, 1 warning.\n$/,
      );
    },
  );

  it('reports includes that cannot be followed', async () => {
    const { problems } = project({
      'all.yaml': [
        '- $include: gone.json',
        '- $include: en.txt',
        '- { $include: en.json, title: A }',
        '- $include: en.json#nothing',
        '- $include: loop.yaml',
        '- $include: en.json',
        '- $include: en.json',
      ].join('\n'),
      'loop.yaml': '- $include: loop.yaml',
      'en.json': EN,
    });
    expect(summarize(await problems('all.yaml'))).toEqual(
      matching(
        /^error all.yaml:1 .*gone.json does not exist/,
        /^error all.yaml:2 .*ends in .json/,
        /^error all.yaml:3 .*only key/,
        /^error all.yaml:4 .*no key "nothing"/,
        /^error en.json:2 .*earlier sitefile/,
        /^error loop.yaml:1 .*back to itself/,
      ),
    );
  });
});
