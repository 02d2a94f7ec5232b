import { encodePassage } from 'backstage-plugin-techdocs-translations-common';
import { Rewrite } from './Rewrite';

function setUp(html: string, target = 'es') {
  const article = document.createElement('article');
  article.innerHTML = html;
  const pair = { source: 'en', target };
  const rewrite = new Rewrite([article], pair);
  const { passages } = rewrite;
  const encoded = passages.map(({ pieces }) =>
    encodePassage(pieces, 'html', pair),
  );
  return {
    article,
    rewrite,
    sent: encoded.flatMap(({ texts }) => texts),
    answer: (i: number, text: string) =>
      rewrite.show(passages[i], encoded[i].read([text])),
  };
}

const KEPT = '<span id="1" translate="no">X1</span>';

describe('what is sent of a page', () => {
  it.each([
    ['<h2 id="a">Set up<a class="headerlink" href="#a">¶</a></h2>', ['Set up']],
    [
      '<p>See\n <a href="/x" title="t">the guide</a>.</p>',
      ['See <a id="1">the guide</a>.'],
    ],
    [
      '<ul><li>One<ul><li>Two</li></ul>Three</li></ul>',
      ['One', 'Two', 'Three'],
    ],
    [
      '<table><tr><th>Key</th><td><code>a</code></td><td>42</td></tr></table>',
      ['Key'],
    ],
    ['<div><label>Linux</label><label>Mac</label></div>', ['Linux', 'Mac']],
    ['<li><input type="checkbox"> Done <img alt="x"></li>', ['Done']],
    ['<p>First<br>Second</p>', ['First', 'Second']],
    ['<p>Run <code>secret</code></p>', [`Run ${KEPT}`]],
    ['<p>Ask <b translate="no">Secret</b></p>', [`Ask ${KEPT}`]],
    [
      '<p>At <a href="https://a.example">https://a.example</a></p>',
      [`At ${KEPT}`],
    ],
    ['<p>Say <i lang="fr">bonjour</i></p>', [`Say ${KEPT}`]],
    [
      '<div class="highlight"><span class="filename">a.py</span><pre>secret</pre></div>',
      [],
    ],
    [
      '<div translate="no"><p>Secret</p></div><p class="notranslate">Secret</p>',
      [],
    ],
    ['<div data-translations-added=""><p>Ours</p></div>', []],
  ])('%s', (html, expected) => expect(setUp(html).sent).toEqual(expected));
});

describe('a rewritten page', () => {
  const CHIP = '<a data-translations-added="">ja</a>';
  const HTML = `<p>A <a href="/x" id="l"><em>red</em> house</a>${CHIP} for <code>x</code></p><p translate="no">Acme</p><p>Later</p>`;
  const ANSWER = '<span id="3"></span>: <em id="2">una <a id="1">casa</a></em>';

  it('has the same elements in their new order, and each block’s true language', () => {
    const { article, answer } = setUp(HTML, 'ar');
    const link = article.querySelector('#l');
    answer(0, ANSWER);
    expect(article.querySelector('p').innerHTML).toBe(
      `<code>x</code>: <em>una <a href="/x" id="l">casa</a>${CHIP}</em>`,
    );
    expect(article.querySelector('#l')).toBe(link);
    expect(
      [article, ...article.querySelectorAll('p')].map(
        ({ lang, dir }) => `${lang} ${dir}`,
      ),
    ).toEqual(['ar rtl', 'ar rtl', 'en ltr', 'en ltr']);
  });

  it('gets back the emphasis that a translation had left out', () => {
    const { article, rewrite } = setUp(HTML);
    rewrite.show(rewrite.passages[0], [
      { id: 1, tag: 'a', children: ['casa roja'] },
      { id: 3, tag: 'code' },
    ]);
    expect(article.querySelector('em')).toBeNull();
    rewrite.undo();
    expect(article.outerHTML).toBe(`<article>${HTML}</article>`);
  });

  it('is as it was once that is undone', () => {
    const { article, answer, rewrite } = setUp(HTML);
    answer(0, ANSWER);
    rewrite.undo();
    expect(article.outerHTML).toBe(`<article>${HTML}</article>`);
  });
});
