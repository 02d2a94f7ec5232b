import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Makes in a legacy app the changes that docs/install.md shows. Each diff
// block there starts with its file's name, and `…` lines part its hunks.
const [app] = process.argv.slice(2);
const manual = readFileSync(join(__dirname, '../../docs/install.md'), 'utf8');

for (const [, file, diff] of manual.matchAll(
  /```diff\n ?\/\/ (\S+)\n(.*?)```/gs,
)) {
  let source = readFileSync(join(app, file), 'utf8');
  for (const hunk of diff.split(/^ ?…\n/m)) {
    const before = hunk.replace(/^\+.*\n/gm, '').replace(/^[- ]/gm, '');
    const after = hunk.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '');
    if (source.includes(after)) continue;
    if (!source.includes(before))
      throw new Error(
        `${file} does not hold what the manual shows:\n${before}`,
      );
    source = source.replace(before, after);
  }
  writeFileSync(join(app, file), source);
}
