import { readSections } from 'backstage-plugin-techdocs-translations-common';
import { DOM, elementsOf } from '../../reader/place';
import { findChangedWords } from './findChangedWords';
import { toHighlighted } from './highlight';

it.each([
  [
    '<p>It is on. It is <b>not</b> off.</p>',
    'on It is',
    'not',
    '',
    'It is on. It is [not] off.',
  ],
  [
    '<p>Needs Node &gt;= 18.</p>',
    'Needs Node',
    '>',
    '<',
    'Needs Node {<}[>]= 18.',
  ],
  [
    '<p>They are encrypted.</p>',
    'They are',
    '',
    'not',
    'They are{not} encrypted.',
  ],
  ['<p>毎月更新します。</p>', '毎', '月', '年', '毎{年}[月]更新します。'],
  ['<pre>run(a, b)\nstop</pre>', '', 'run(a,b)', '', '[run(a, b)]\nstop'],
  ['<p>One.</p><p>Two, three.</p>', '', 'One Two', '', '[One.] [Two], three.'],
  ['<p><img alt="A cat"> Feed it.</p>', 'A cat', 'Feed', '', ' [Feed] it.'],
  ['<p>Feed it, feed it.</p>', 'A cat', 'Feed', 'Pet', 'Feed it, feed it.'],
])('in %s', (html, after, added, removed, shown) => {
  const article = document.createElement('article');
  article.innerHTML = html;
  const sections = readSections<Node>(article, DOM);
  const spots = findChangedWords(sections, [{ after, added, removed }]);
  const text = elementsOf(sections)
    .map(block => toHighlighted(block, spots))
    .join(' ')
    .replace(/<del [^=]+="([^"]*)">/g, '{$1}')
    .replace(/<mark[^>]*>(.*?)<\/mark>/g, '[$1]')
    .replace(/<\/?\w[^>]*>/g, '')
    .replace('&lt;', '<')
    .replace('&gt;', '>');
  expect(text).toBe(shown);
});
