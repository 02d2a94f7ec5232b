import { build } from 'esbuild';
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(fileURLToPath(import.meta.url));
const dist = join(root, 'dist');

/** The licences of the libraries that went into the bundle. */
function collectLicences(inputs) {
  const folders = inputs.flatMap(
    input => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
  return [...new Set(folders)].sort().map(folder => {
    const read = file => fs.readFileSync(join(root, folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = fs
      .readdirSync(join(root, folder))
      .filter(file => /^(?:licen[cs]e|notice)/i.test(file))
      .map(read);
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
}

const { metafile, outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: { sitefiles: 'src/main.ts' },
  outdir: dist,
  chunkNames: '[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // jsonc-parser's main file hides its imports from bundlers.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // The config loader asks for these only to watch files and to compile schemas.
  external: ['fsevents', 'typescript', 'ts-json-schema-generator'],
  banner: {
    js: [
      "import { createRequire as createBundleRequire } from 'node:module';",
      'const require = createBundleRequire(import.meta.url);',
    ].join('\n'),
  },
  metafile: true,
  write: false,
  logLevel: 'warning',
});

const files = new Map([
  ['package.json', '{ "type": "module" }\n'],
  [
    'THIRD-PARTY-LICENSES.txt',
    collectLicences(Object.keys(metafile.inputs)).join('\n\n---\n\n'),
  ],
  ...outputFiles.map(({ path, text }) => [relative(dist, path), text]),
]);

// Each file is swapped in whole, so a command that starts during a build still runs.
fs.mkdirSync(dist, { recursive: true });
for (const [name, text] of files) {
  const draft = join(dist, `.${process.pid}`);
  fs.writeFileSync(draft, text, {
    mode: name === 'sitefiles.js' ? 0o755 : 0o644,
  });
  fs.renameSync(draft, join(dist, name));
}
for (const name of fs.readdirSync(dist)) {
  if (!files.has(name) && !name.startsWith('.')) {
    fs.rmSync(join(dist, name), { force: true });
  }
}
