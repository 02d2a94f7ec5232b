import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { EN, JA, pairResolver, soundResolver } from './__testUtils__/sitefiles';
import { FIELD_EXAMPLES } from './sitefiles/fields';

const manual = readFileSync(
  resolve(__dirname, '../../../docs/sitefiles.md'),
  'utf8',
);

/** The cells of the table under a heading, without their Markdown. */
function table(heading: string): string[][] {
  const [section] = manual.split(`# ${heading}\n`)[1].split('\n#');
  const rows = section.split('\n').filter(line => line.startsWith('|'));
  return rows.slice(2).map(row =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map(cell => cell.replace(/[`\\]/g, '').trim()),
  );
}

describe('docs/sitefiles.md', () => {
  it.each(table('Examples'))('pairs by %s', (rule, original, translated) => {
    const resolver = pairResolver({ rules: [rule] });
    const [en, ja] = [EN + original.slice(1), JA + translated.slice(1)];
    expect(resolver.resolve(en).alternates).toMatchObject([
      { url: ja, match: 'page' },
    ]);
    expect(resolver.resolve(ja).alternates).toMatchObject([
      { url: en, match: 'page' },
    ]);
  });

  it('shows the result of its sitefiles', () => {
    const [sitefiles, result] = [...manual.matchAll(/```json\n(.*?)```/gs)].map(
      ([, json]) => JSON.parse(json),
    );
    expect(soundResolver(sitefiles).resolve(result.url)).toEqual(result);
  });

  it('describes every field', () => {
    expect(
      table('Fields')
        .map(([name]) => name)
        .sort(),
    ).toEqual(Object.keys(FIELD_EXAMPLES).sort());
  });
});
