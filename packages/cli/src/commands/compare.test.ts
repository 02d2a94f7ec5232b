import { project } from '../__testUtils__/cli';

const page = (body: string) =>
  `<nav><h2>Menu</h2></nav><article class="md-content__inner">${body}</article>`;

const ORIGINAL =
  page(`<h1 id="keys">Keys</h1><p>See <a href="../faq/#lost">lost keys</a>.</p>
  <h2 id="usage">Usage</h2><pre>keys rotate --days 30 # monthly</pre><img src="a.png">
  <div class="admonition warning"><p>Use <code>--dry-run</code> first.</p></div>
  <h2 id="revoking">Revoking</h2><pre>revoke --all --now</pre>`);
const BEHIND =
  page(`<h1 id="_1">鍵</h1><p><a href="../faq/#lost">紛失</a>、<a href="#_2">次</a>、<a href="../gone/#a">他</a></p>
  <h2 id="_2">使い方</h2><pre>keys rotate --days 90 # 毎月</pre><p>先に <code>--dry-run</code></p>`);
const FAQ = {
  'site/faq/index.html': page(
    '<h1 id="lost">Lost</h1><pre>keys find # where</pre>',
  ),
};
const faqInJapanese = page('<h1 id="_1">紛失</h1><pre>keys find # 場所</pre>');

const behind = (folder: string) =>
  project({
    ...FAQ,
    'site/keys/index.html': ORIGINAL,
    [`${folder}/keys/index.html`]: BEHIND,
    [`${folder}/faq/index.html`]: faqInJapanese,
  });

describe('compare', () => {
  it('leaves a page alone whose stamp covers facts and matches', async () => {
    const languages = [
      { language: 'en', folder: '' },
      { language: 'ja', folder: 'ja', status: 't', vouched: '1' },
    ];
    const { stdout } = await project({
      'site/keys/index.html': ORIGINAL,
      'site/ja/keys/index.html': BEHIND,
      'site/techdocs_metadata.json': JSON.stringify({
        translations: { version: 1, pages: ['keys/'], languages },
      }),
    }).run('compare', 'site');
    expect(stdout).toContain('1 translated page compared, 0 with differences.');
  });

  it.each([
    ['site/ja', ['site']],
    ['apart', ['site', 'apart', '--languages', 'en, ja']],
  ])(
    'pairs the sections in %s, and lists what differs',
    async (folder, words) => {
      const { status, stdout } = await behind(folder).run(
        'compare',
        ...words,
        '--json',
      );
      const usage = { original: 'usage', translation: '_2' };
      expect(status).toBe(0);
      expect(JSON.parse(stdout).pages).toEqual([
        {
          language: 'ja',
          path: 'faq/',
          sections: [{ original: 'lost', translation: '_1' }],
          differences: [],
        },
        {
          language: 'ja',
          path: 'keys/',
          sections: [
            { original: 'keys', translation: '_1' },
            usage,
            { original: 'revoking', translation: null },
          ],
          differences: [
            { kind: 'different-code', ...usage },
            { kind: 'missing-admonition', ...usage },
            { kind: 'missing-image', ...usage },
            { kind: 'missing-section', original: 'revoking' },
            { kind: 'broken-anchor', translation: '_1', href: '../faq/#lost' },
          ],
        },
      ]);
    },
  );

  it.each([
    [30, '0 with differences'],
    [90, '1 with differences'],
  ])(
    'reads the text that follows code without a blank line, where it says %i',
    async (days, verdict) => {
      const code = '<div class="highlight"><pre>keys rotate</pre></div>';
      const { stdout } = await project({
        'site/index.html': page(`<h1>Keys</h1>${code}<p>Wait 30 days.</p>`),
        'apart/index.html': page(`<h1>鍵</h1><p>${code}${days} 日待つ</p>`),
      }).run('compare', 'site', 'apart');
      expect(stdout).toContain(`1 translated page compared, ${verdict}`);
    },
  );

  it('names an extra section, and fails on it when strict', async () => {
    const { run } = behind('apart');
    expect(await run('compare', 'apart', 'site', '--strict')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(
        '  #revoking: the original lacks this section\n',
      ),
    });
  });

  it('passes a faithful translation, and holds it to a minimum', async () => {
    const { run } = project({
      ...FAQ,
      'site/keys/index.html': ORIGINAL,
      'site/ja/faq/index.html': faqInJapanese,
    });
    expect(await run('compare', 'site', '--strict')).toEqual({
      status: 0,
      stdout: '1 translated page compared, 0 with differences.\n',
      stderr: '',
    });
    expect(await run('compare', 'site', '--min', '60')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('ja is at 50%'),
    });
  });

  it('does not pass a strict run that compared nothing', async () => {
    expect(await project(FAQ).run('compare', 'site', '--strict')).toMatchObject(
      { status: 1, stderr: expect.stringContaining('No translated page') },
    );
  });
});
