import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { test } from './site';

const MANUAL = readFileSync(
  join(__dirname, '../../../docs/mkdocs-plugin.md'),
  'utf8',
);
const [generate, record] = /```sh\n(techdocs-cli generate.*?)```/s
  .exec(MANUAL)![1]
  .split('\n');

test('the manual’s recipe records a site that techdocs-cli has generated', ({
  site,
}) => {
  // techdocs-cli is installed beside the preview.
  const PATH = `${dirname(process.env.PREVIEW!)}:${process.env.PATH}`;
  const run = (command: string) =>
    execSync(command, {
      cwd: site.folder,
      env: { ...process.env, PATH },
      stdio: 'pipe',
    });
  site.copy('signing');
  site.edit('mkdocs.yml', '  - techdocs-translations\n', '');
  expect(() => run(record)).toThrow('Build the site first');

  run(generate);
  run(record);
  const { files, translations } = JSON.parse(
    readFileSync(join(site.folder, 'site/techdocs_metadata.json'), 'utf8'),
  );
  expect(files).toContain('techdocs_translations.json');
  expect(translations.languages).toContainEqual(
    expect.objectContaining({ language: 'ja', status: 'to' }),
  );
});
