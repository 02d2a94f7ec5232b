import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';

const ROOT = resolve(__dirname, '../..');
const PLUGIN = 'plugins/techdocs-translations';

/** `tsc` lists a translation ref's messages in an order that depends on what it compiled before. */
function sortMessages(file: string): void {
  const sorted = readFileSync(file, 'utf8').replace(
    /(?:^ +readonly ".*\n)+/gm,
    lines => lines.split(/^/m).sort().join(''),
  );
  writeFileSync(file, sorted);
}

/** Writes or checks the report of one of the plugin's entry points, from the types that `tsc` wrote. */
function report(subpath: string, source: string, check: boolean): boolean {
  const folder = join(ROOT, PLUGIN);
  const types = join(ROOT, 'dist-types', PLUGIN, source).replace(/ts$/, 'd.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          extends: join(ROOT, 'tsconfig.json'),
          files: [types],
          include: [],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: `report${subpath.slice(1).replace('/', '-')}`,
        reportFolder: folder,
        reportTempFolder: join(ROOT, 'dist-types/reports'),
      },
    },
  });
  return Extractor.invoke(config, { localBuild: !check }).succeeded;
}

const { check = false } = parseArgs({
  options: { check: { type: 'boolean' } },
}).values;
const entryPoints: Record<string, string> = JSON.parse(
  readFileSync(join(ROOT, PLUGIN, 'package.json'), 'utf8'),
).exports;
const words = join(ROOT, 'dist-types', PLUGIN, 'src/i18n');
readdirSync(words)
  .filter(name => name.includes('Messages'))
  .forEach(name => sortMessages(join(words, name)));
const results = Object.entries(entryPoints)
  .filter(([, source]) => source.endsWith('.ts'))
  .map(([subpath, source]) => report(subpath, source, check));

if (results.includes(false)) {
  console.error(
    'error: The public API has changed. If that is meant, run "yarn tsc && yarn api-reports".',
  );
  process.exit(1);
}
