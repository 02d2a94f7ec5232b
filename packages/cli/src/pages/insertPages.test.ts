import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { project } from '../__testUtils__/cli';

const SITE = { 'site/index.html': '', 'site/a/index.html': '' };
const PAIRS = '"id": "a", "url": "/x", "language": "en"';
const YAML = '# Pay\nid: a\nurl:   /x\nlanguage: en';

async function fill(name: string, content: string | Buffer) {
  const { run, read } = project({ ...SITE, [name]: content });
  const { stderr } = await run('pages', name, '--from', 'site', '--id', 'a');
  return { stderr, bytes: read(name) };
}

describe('what pages leaves of a file', () => {
  it.each([
    ['a.json', `{${PAIRS}}`, `{${PAIRS}, "pages": ["", "a/"]}`],
    [
      'a.json',
      `{ "pages": null, ${PAIRS} }`,
      `{ "pages": ["", "a/"], ${PAIRS} }`,
    ],
    [
      'a.json',
      `{\n\t${PAIRS},\n\t"version": 3.10 // old\n}\n`,
      `{\n\t${PAIRS},\n\t"version": 3.10, // old\n\t"pages": [\n\t\t"",\n\t\t"a/"\n\t]\n}\n`,
    ],
    [
      'a.json',
      `[\r\n  {\r\n    ${PAIRS},\r\n    "title": "\\u00e9",\r\n  },\r\n]`,
      `[\r\n  {\r\n    ${PAIRS},\r\n    "title": "\\u00e9",\r\n    "pages": [\r\n      "",\r\n      "a/"\r\n    ],\r\n  },\r\n]`,
    ],
    [
      'a.yaml',
      `${YAML} # tag\n\n# End\n`,
      `${YAML} # tag\npages:\n  - ""\n  - "a/"\n\n# End\n`,
    ],
    [
      'a.yaml',
      `${YAML}\ntitle: |\n  Pay\n`,
      `${YAML}\ntitle: |\n  Pay\npages:\n  - ""\n  - "a/"\n`,
    ],
    ['a.yaml', `${YAML}\ntitle:`, `${YAML}\ntitle:\npages:\n  - ""\n  - "a/"`],
    [
      'a.yaml',
      `${YAML}\npages: # filled\n- old\n- 404\n# Shown\ntitle: A\n`,
      `${YAML}\npages: # filled\n- ""\n- "a/"\n# Shown\ntitle: A\n`,
    ],
    [
      'a.yaml',
      `${YAML}\npages: [] # filled\n`,
      `${YAML}\npages: [\n  "",\n  "a/"\n  ] # filled\n`,
    ],
    [
      'a.yaml',
      `${YAML}\npages: # filled\n`,
      `${YAML}\npages: [\n  "",\n  "a/"\n  ] # filled\n`,
    ],
    ['a.yaml', `pages:\n${YAML}\n`, `pages: [\n  "",\n  "a/"\n  ]\n${YAML}\n`],
    [
      'a.yaml',
      '- { id: a, url: /x, language: en }\n',
      '- { id: a, url: /x, language: en, pages: ["", "a/"] }\n',
    ],
    [
      'a.yaml',
      '- id: a\r\n  url: /x\r\n  language: en\r\n  rules:\r\n    - a > b\r\n\r\n# Next\r\n- id: b\r\n',
      '- id: a\r\n  url: /x\r\n  language: en\r\n  rules:\r\n    - a > b\r\n  pages:\r\n    - ""\r\n    - "a/"\r\n\r\n# Next\r\n- id: b\r\n',
    ],
  ])('keeps the rest of %s: %j', async (name, before, after) => {
    const { stderr, bytes } = await fill(name, before);
    expect(stderr).toBe('');
    expect(bytes.toString()).toBe(after);
  });

  it.each<[string, (text: string) => Buffer]>([
    ['UTF-8 with a mark', text => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', text => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    [
      'big-endian UTF-16 without a mark',
      text => Buffer.from(text, 'utf16le').swap16(),
    ],
  ])('keeps %s', async (_, save) => {
    const { bytes } = await fill(
      'a.json',
      save(`{${PAIRS}, "title": "支払い"}`),
    );
    expect(bytes).toEqual(
      save(`{${PAIRS}, "title": "支払い", "pages": ["", "a/"]}`),
    );
  });

  it('refuses a list that another sitefile shares', async () => {
    const before =
      '- { id: a, url: /x, language: en, pages: &all [b] }\n- { id: b, pages: *all }\n';
    const { stderr, bytes } = await fill('a.yaml', before);
    expect(stderr).toContain('without changing something else');
    expect(bytes.toString()).toBe(before);
  });

  it('writes to the included file, through its link and with its permissions', async () => {
    const { folder, run, read } = project({
      ...SITE,
      'all.yaml': '- $include: link.json',
      'a.json': `{${PAIRS}}`,
    });
    symlinkSync('a.json', join(folder, 'link.json'));
    chmodSync(join(folder, 'a.json'), 0o640);
    await run('pages', 'all.yaml', '--from', 'site');

    expect(JSON.parse(read('a.json').toString()).pages).toEqual(['', 'a/']);
    expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'a.json')).mode & 0o777).toBe(0o640);
  });
});
