import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Makes in an app's files under a folder the changes that the manual shows. Each diff
// block there starts with its file's name, and `…` lines part its hunks.
const [app, folder] = process.argv.slice(2);
const manual = ['install.md', 'search.md']
  .map(name => readFileSync(join(__dirname, '../../docs', name), 'utf8'))
  .join('');

for (const [, file, diff] of manual.matchAll(
  /```diff\n ?\/\/ (\S+)\n(.*?)```/gs,
)) {
  if (!file.startsWith(folder)) continue;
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
