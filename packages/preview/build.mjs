import { build } from 'esbuild';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(dirname(fileURLToPath(import.meta.url)));
fs.rmSync('dist', { recursive: true, force: true });
fs.cpSync('public', 'dist/app', { recursive: true });

await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/command/main.ts'],
  outfile: 'dist/preview.mjs',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
});

// Backstage's own bundler takes minutes, which everyone who runs scripts/pack would wait for.
// It is one file, because a chunk of CommonJS loses its named exports.
const { metafile } = await build({
  absWorkingDir: process.cwd(),
  entryPoints: ['src/app/index.ts'],
  outdir: 'dist/app',
  publicPath: '/',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  // Material UI's icons require() it, and would get a second copy without the theme.
  mainFields: ['browser', 'module', 'main'],
  define: {
    global: 'globalThis',
    'process.env.NODE_ENV': '"production"',
    'process.env.HAS_REACT_DOM_CLIENT': 'true',
    'process.env': '{}',
  },
  loader: { '.svg': 'file', '.png': 'file' },
  legalComments: 'none',
  metafile: true,
});

const libraries = new Set(
  Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap(file => file.match(/^\..*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
);
for (const folder of [...libraries].sort()) {
  const manifest = JSON.parse(fs.readFileSync(`${folder}/package.json`));
  let text = `# ${manifest.name} ${manifest.version} (${manifest.license})\n\n`;
  for (const file of fs.globSync(`${folder}/{LICEN,licen,Licen,NOTICE}*`))
    text += `${fs.readFileSync(file)}\n\n`;
  fs.appendFileSync('dist/THIRD-PARTY-LICENSES.txt', text);
}
