import fc from 'fast-check';
import { sectionsOf } from '../__testUtils__/pages';
import { alignBlocks, alignSections } from './align';
import { interleave } from './interleave';

const TOPICS = {
  install: [
    'Run <code>npm install</code> on Node 22.',
    'Node 22 で <code>npm install</code> を実行します。',
    '<pre>npm install launchpad</pre>',
  ],
  backup: [
    'Copy it to <a href="../s3/">S3</a> at 03:00.',
    '03:00 に <a href="../s3/">S3</a> へコピーします。',
    '<img src="backup.png">',
  ],
  revoke: [
    'Call <code>keys revoke</code> at once.',
    'すぐ <code>keys revoke</code> を呼びます。',
    '<pre>keys revoke --all</pre>',
  ],
  proxy: [
    'Set <code>HTTPS_PROXY</code> for port 3128.',
    'ポート 3128 を <code>HTTPS_PROXY</code> に設定します。',
    '<pre>export HTTPS_PROXY=squid:3128</pre>',
  ],
  ask: ['Ask whoever sits next to you.', '隣の人に聞いてください。', ''],
};

function page(side: 0 | 1, topics: string, level = 2) {
  const sections = topics.split(' ').map((topic, i) => {
    const heading = side ? `id="_${i + 2}">見出し` : `id="${topic}">${topic}`;
    return `<h${level} ${heading}</h${level}><p>${TOPICS[topic][side]}</p>${TOPICS[topic][2]}`;
  });
  return sectionsOf(
    side ? '<h1 id="_1">手引き</h1>' : '<h1 id="guide">Guide</h1>',
    ...sections,
  );
}

describe('alignSections', () => {
  it.each([
    ['the same sections', 'install ask backup', 'install ask backup', 2],
    ['a section added', 'install backup revoke', 'install revoke', 2],
    ['a section dropped', 'install revoke', 'install backup revoke ask', 2],
    [
      'one added where one was dropped',
      'install revoke backup',
      'install proxy backup',
      2,
    ],
    [
      'two swapped',
      'install revoke proxy backup',
      'install proxy revoke backup',
      2,
    ],
    [
      'one moved far',
      'backup install ask revoke proxy',
      'install ask revoke proxy backup',
      2,
    ],
    ['another level', 'install ask backup', 'install ask backup', 3],
  ])('copes with %s', (_, original, translation, level) => {
    const positions = original
      .split(' ')
      .map(topic => translation.split(' ').indexOf(topic) + 1 || undefined);
    expect(
      alignSections(page(0, original), page(1, translation, level)),
    ).toEqual([0, ...positions]);
  });

  it('pairs a split section with its first part', () => {
    const whole = sectionsOf(
      '<h1>A</h1><h2 id="all">All</h2>',
      ...['install', 'proxy'].map(
        topic => `<p>${TOPICS[topic][0]}</p>${TOPICS[topic][2]}`,
      ),
    );
    expect(alignSections(whole, page(1, 'install proxy'))).toEqual([0, 1]);
  });

  it('pairs pages without headings, block by block', () => {
    const [a, b] = [
      ['ask', 'install', 'revoke', 'proxy'],
      ['install', 'proxy'],
    ].map((topics, side) =>
      sectionsOf(...topics.map(topic => `<p>${TOPICS[topic][side]}</p>`)),
    );
    expect(alignSections(a, b)).toEqual([0]);
    expect(alignBlocks(a[0].blocks, b[0].blocks)).toEqual([
      undefined,
      0,
      undefined,
      1,
    ]);
  });

  it('follows explicit ids against all else', () => {
    const [a, b] = ['one two', 'two one'].map(ids =>
      sectionsOf(
        ...ids
          .split(' ')
          .map((id, i) => `<h2 id="${id}">x</h2><pre>code ${i}</pre>`),
      ),
    );
    expect(alignSections(a, b)).toEqual([1, 0]);
  });

  it('pairs by ids alone past 5,000 sections', () => {
    const [a, b] = ['a', 'b'].map(side =>
      sectionsOf(
        '<h2 id="kept">x</h2>',
        ...Array.from(
          { length: 5_000 },
          (_, i) => `<h2 id="${side}${i}">${i}</h2>`,
        ),
      ),
    );
    expect(alignSections(a, b).filter(j => j !== undefined)).toEqual([0]);
  });

  it('finds its way over a long page that lacks a long stretch', () => {
    const section = (i: number, id: string) =>
      `<h2 id="${id}">x</h2><pre>step${i} --run${i} ${i}</pre>`;
    const all = Array.from({ length: 400 }, (_, i) => i);
    const kept = all.filter(i => i < 50 || i >= 250);
    const partners = alignSections(
      sectionsOf(...all.map(i => section(i, `a${i}`))),
      sectionsOf(...kept.map(i => section(i, `_${i}`))),
    );
    expect(partners).toEqual(
      all.map(i => (kept.includes(i) ? kept.indexOf(i) : undefined)),
    );
  });

  it('pairs no section twice, and interleaving loses none', () => {
    const topics = fc.array(fc.constantFrom(...Object.keys(TOPICS)), {
      minLength: 1,
      maxLength: 30,
    });
    fc.assert(
      fc.property(topics, topics, (original, translation) => {
        const [a, b] = [
          page(0, original.join(' ')),
          page(1, translation.join(' ')),
        ];
        const rows = interleave(a, b, alignSections(a, b));
        expect(rows.flatMap(([left]) => (left ? a.indexOf(left) : []))).toEqual(
          [...a.keys()],
        );
        expect(
          rows
            .flatMap(([, right]) => (right ? b.indexOf(right) : []))
            .sort((x, y) => x - y),
        ).toEqual([...b.keys()]);
      }),
      { seed: 11, numRuns: 50 },
    );
  });
});

describe('readSections', () => {
  it.each([
    ['<h2 id="usage">使い方</h2>', 'usage', true],
    ['<h2 id="_2">使い方</h2>', '_2', false],
    ['<h2 id="api">API の使い方</h2>', 'api', false],
    ['<h2 id="etapes">Étapes</h2>', 'etapes', true],
    [
      '<h2 id="example">Example</h2><h2 id="example_1">Example</h2>',
      'example',
      false,
    ],
    [
      '<h2>Links<a class="headerlink" href="/a/#links">¶</a></h2>',
      'links',
      true,
    ],
  ])('reads the id of %s', (html, id, isNamed) => {
    expect(sectionsOf(html)[0]).toMatchObject({ id, isNamed });
  });

  it('looks through wrappers, but not into admonitions or at what the plugin added', () => {
    const sections = sectionsOf(
      '<p>Lead</p><div><section><h2 id="a">A</h2><p>One</p></section></div>',
      '<div class="admonition"><h3>Note</h3></div><h2 data-translations-added>B</h2>',
    );
    expect(
      sections.map(({ id, blocks }) => [id, blocks.map(({ kind }) => kind)]),
    ).toEqual([
      ['', ['p']],
      ['a', ['p', 'admonition']],
    ]);
  });
});
