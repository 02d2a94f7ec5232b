import { BUNDLE, EN, JA, project } from '../__testUtils__/cli';

const RESOLVE = ['resolve', '--sitefiles', 'a.json'];

describe('resolve', () => {
  it('prints one line of JSON for each line of input, whatever is on it', async () => {
    const { exec } = project({ 'a.json': [EN, JA] });
    const lines = [
      `\uFEFF${EN.url}/css/#grid\r`,
      '',
      'no\u2028url',
      `${EN.url}/${'a'.repeat(200_000)}`,
      JA.url,
    ];
    const { stdout, stderr } = await exec(
      process.execPath,
      [BUNDLE, ...RESOLVE, '--json'],
      { input: lines.join('\n') },
    );
    const results = stdout
      .trimEnd()
      .split('\n')
      .map(line => JSON.parse(line));

    expect(stderr).toBe('');
    expect(results.map(({ site }) => site)).toEqual([
      'pay',
      null,
      null,
      null,
      'pay-ja',
    ]);
    expect(results[0]).toEqual({
      url: `${EN.url}/css/#grid`,
      site: 'pay',
      alternates: [
        {
          id: 'pay-ja',
          language: 'ja',
          url: `${JA.url}/css.html#grid`,
          match: 'page',
          verified: false,
        },
      ],
    });
  });

  it('explains the rule, a page that is not listed, and a URL without a site', async () => {
    const { run } = project({
      'a.json': [EN, { ...JA, pages: ['', 'a.html'] }],
    });
    const { stdout } = await run(
      ...RESOLVE,
      '--explain',
      `${EN.url}/a/b/`,
      'pay.example',
    );
    expect(stdout.split('\n')).toEqual([
      `${EN.url}/a/b/`,
      '  In pay (en)',
      '  Path: /a/b/',
      `  ja  pay-ja  ${JA.url}/a.html  parent page, verified`,
      '      Rule 1 of pay-ja: */ > *.html',
      '      The paired page is not among the pages of this site.',
      'pay.example',
      expect.stringContaining('not a URL'),
      '',
    ]);
  });

  it('adds the reasons to the JSON with --explain', async () => {
    const { stdout } = await project({ 'a.json': [EN, JA] }).run(
      ...RESOLVE,
      '--json',
      '--explain',
      `${EN.url}/a/`,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      path: 'a/',
      alternates: [
        {
          reason: 'rule',
          rules: [{ sitefile: 'pay-ja', number: 1, text: '*/ > *.html' }],
        },
      ],
    });
  });

  it('reports mistakes on standard error and answers with the rest', async () => {
    const { run } = project({
      'a.json': EN,
      'more/ja.json': { ...JA, rules: ['no arrow', '* > *'] },
      'more/broken.json': '{',
    });
    const { status, stdout, stderr } = await run(
      ...RESOLVE,
      '--sitefiles',
      'more',
      `${EN.url}/a`,
    );
    expect(status).toBe(0);
    expect(stdout).toContain(`${JA.url}/a  same page`);
    expect(stderr).toContain(
      'error: more/broken.json:1: A closing } is missing.',
    );
    expect(stderr).toContain(
      'error: more/ja.json:7, sitefile "pay-ja", rule 1: "no arrow" has no arrow.',
    );
  });
});
