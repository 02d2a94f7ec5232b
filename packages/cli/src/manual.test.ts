import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { BUNDLE, project, REPOSITORY } from './__testUtils__/cli';

const manual = readFileSync(join(REPOSITORY, 'docs/cli.md'), 'utf8');
const blocks = (language: string, text = manual) =>
  [
    ...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\`$`, 'gm')),
  ].map(([, body]) => body);

// A YAML block whose first line is a comment with a file's name is that file.
const files = blocks('yaml').flatMap(body => {
  const name = /^# (\S+\.yaml)\n/.exec(body)?.[1];
  return name ? [[name, body]] : [];
});
const examples = blocks('console').flatMap(body =>
  body
    .split(/^\$ /m)
    .slice(1)
    .map(example => /(.*)\n([^]*)/.exec(example)!.slice(1)),
);

const PAGES = ['', 'guide/', 'guide/install/', 'refunds/'];
const BUILT_SITE = {
  ...Object.fromEntries(
    [...PAGES, ...PAGES.slice(0, 3).map(page => `ja/${page}`)].map(page => [
      `site/${page}index.html`,
      '',
    ]),
  ),
  'site/techdocs_metadata.json': {
    translations: {
      version: 1,
      pages: PAGES,
      languages: [
        { language: 'en', folder: '' },
        { language: 'ja', folder: 'ja', status: 'ttom' },
      ],
    },
  },
};

describe('docs/cli.md', () => {
  it.each(examples)('shows what %s prints', async (command, output) => {
    const { folder, exec } = project({
      ...Object.fromEntries(files),
      ...BUILT_SITE,
      'bin/sitefiles': `#!/bin/sh\nexec "${process.execPath}" "${BUNDLE}" "$@" 2>&1\n`,
    });
    chmodSync(join(folder, 'bin/sitefiles'), 0o755);
    const env = { PATH: join(folder, 'bin') + delimiter + process.env.PATH };
    expect((await exec('sh', ['-c', command], { env })).stdout).toBe(output);
  });
});

describe('the app-config examples of the other pages', () => {
  const configs = [
    'README.md',
    'docs/configuration.md',
    'docs/translating.md',
    'sitefiles/README.md',
  ].flatMap(page =>
    blocks('yaml', readFileSync(join(REPOSITORY, page), 'utf8'))
      .filter(body => body.startsWith('# app-config.yaml'))
      .map(body => [page, body]),
  );

  it.each(configs)('are free of mistakes in %s', async (_, config) => {
    const { folder, problems } = project({ 'app-config.yaml': config });
    cpSync(join(REPOSITORY, 'sitefiles'), join(folder, 'sitefiles'), {
      recursive: true,
    });
    expect(await problems('app-config.yaml')).toEqual([]);
  });
});
