import {
  BUNDLE,
  EN,
  JA,
  matching,
  project,
  summarize,
} from '../__testUtils__/cli';

/** An app-config whose line 3 is the first of `lines`. */
function config(...lines: string[]): string {
  return [
    'techdocs:',
    '  translations:',
    ...lines.map(line => `    ${line}`),
  ].join('\n');
}

describe('app-config', () => {
  it('places a problem in the file that an include leads to', async () => {
    const { problems } = project({
      'app-config.yaml': `secret:\n  $file: missing.txt\ntechdocs:\n  $include: conf/techdocs.yaml\n`,
      'conf/techdocs.yaml':
        'translations:\n  sitefiles:\n    - $include: ../sites/all.yaml\n',
      'sites/all.yaml': '- $include: pay.json#list',
      'sites/pay.json': { list: [EN, { ...JA, rules: ['a'] }] },
    });
    expect(await problems('app-config.yaml')).toMatchObject([
      {
        file: 'sites/pay.json',
        line: 14,
        key: 'techdocs.translations.sitefiles[0][0][1]',
        id: 'pay-ja',
        rule: 1,
      },
    ]);
  });

  it('tells of every included file that Backstage cannot load, and still checks it', async () => {
    const names = [
      'mark.json',
      'comment.json',
      'wide.yaml',
      'two.yaml',
      'gone.json',
    ];
    const site = (id: string, language = 'en') =>
      JSON.stringify({ ...EN, id, language });
    const { problems } = project({
      'app-config.yaml': config(
        'sitefiles:',
        ...names.map(name => `  - $include: ${name}`),
      ),
      'mark.json': `\uFEFF${site('a')}`,
      'comment.json': `// Pay\n${site('b', 'english')}`,
      'wide.yaml': Buffer.from(`\uFEFF${site('c')}`, 'utf16le'),
      'two.yaml': `${site('d')}\n---\n${site('e')}`,
    });
    expect(summarize(await problems('app-config.yaml'))).toEqual(
      matching(
        /^error app-config.yaml:4 Backstage cannot load mark.json.*byte-order mark/,
        /^error app-config.yaml:5 .*comments/,
        /^error app-config.yaml:6 .*UTF-16/,
        /^error app-config.yaml:7 .*one plain YAML document/,
        /^error app-config.yaml:8 .*does not exist/,
        /^error comment.json:2 .*not a language tag/,
      ),
    );
  });

  it('merges maps across config files, and blames the file that wrote the value', async () => {
    const { problems } = project({
      'app-config.yaml': config(
        'sitefiles:',
        '  pay: { url: /pay, language: english }',
        '  old: { url: nowhere }',
        '  other: { url: /other, language: en }',
      ),
      'production.yaml': config(
        'sitefiles:',
        '  pay: { title: Pay }',
        '  old: false',
        '  other: { url: nowhere }',
      ),
    });
    expect(await problems('app-config.yaml', 'production.yaml')).toMatchObject([
      {
        file: 'app-config.yaml',
        line: 4,
        id: 'pay',
        key: 'techdocs.translations.sitefiles.pay',
      },
      { file: 'production.yaml', line: 6, id: 'other' },
    ]);
  });

  it('fills in variables, and warns of one that is not set', async () => {
    const { exec } = project({
      'app-config.yaml': config(
        'sitefiles:',
        '  - $env: PAY_UNSET',
        '  - $include: ${PAY_FILE}.json',
        '  - { id: b, url: "${PAY_UNSET:-/b}", language: { $file: language.txt } }',
      ),
      'language.txt': 'ja\n',
      'pay.json': { ...EN, url: '${PAY_HOST}/docs', version: 1 },
    });
    const { stdout, stderr } = await exec(
      process.execPath,
      [BUNDLE, 'bundle', 'app-config.yaml'],
      {
        env: { PAY_FILE: 'pay', PAY_HOST: 'https://pay.example' },
      },
    );
    expect(JSON.parse(stdout)).toEqual([
      { ...EN, version: 1 },
      { id: 'b', url: '/b', language: 'ja' },
    ]);
    expect(stderr.trimEnd().split('\n')).toEqual(
      matching(
        /^warning: app-config.yaml:4: The variable PAY_UNSET is not set/,
        /^warning: pay.json:5, /,
      ),
    );
  });

  it("passes on a failure of Backstage's loader", async () => {
    const { problems } = project({
      'app-config.yaml': config('requestUrl: { $file: gone.txt }'),
    });
    expect(summarize(await problems('app-config.yaml'))).toEqual(
      matching(
        /^error .*fails at techdocs.translations.requestUrl, failed to read file gone.txt/,
      ),
    );
  });

  it('checks the other options', async () => {
    const { problems } = project({
      'app-config.yaml': config(
        'sources:',
        '  - /api/proxy/sitefiles.json',
        '  - javascript:alert(1)',
        'defaultLanguage: english',
        'alwaysSwitch: sometimes',
        'linkChips: false',
        'requestUrl: /new',
        'siteFiles: []',
      ),
    });
    expect(summarize(await problems('app-config.yaml'))).toEqual(
      matching(
        /^error app-config.yaml:5 .*an address/,
        /^error app-config.yaml:6 .*a language tag/,
        /^error app-config.yaml:7 .*true or false/,
        /^error app-config.yaml:9 .*http\(s\)/,
        /^warning app-config.yaml:10 .*Did you mean "sitefiles"/,
      ),
    );
  });

  it.each([
    ['[]', ['error', 'error']],
    ['[https://sites.example/all.json]', ['warning']],
  ])(
    'with the sources %s, an unknown origin gives %j',
    async (sources, severities) => {
      const sitefiles = JSON.stringify([
        JA,
        { ...JA, id: 'pay-ko', origin: JA.id },
      ]);
      const { problems } = project({
        'app-config.yaml': config(
          `sources: ${sources}`,
          `sitefiles: ${sitefiles}`,
        ),
      });
      expect(
        (await problems('app-config.yaml')).map(({ severity }) => severity),
      ).toEqual(severities);
    },
  );

  it('says when the section is missing', async () => {
    const { problems } = project({
      'app-config.yaml': 'techdocs:\n  builder: local\n  translation: {}\n',
    });
    expect(summarize(await problems('app-config.yaml'))).toEqual(
      matching(/^warning app-config.yaml:3 .*Rename "translation"/),
    );
  });
});
