import { parseFragment, serializeOuter } from 'parse5';
import { TREE } from '../__testUtils__/pages';
import { findLooseText } from './looseText';

it.each([
  [
    'after a code block',
    '<p><div>ls</div>Run <code>a</code><!-- b --><br>now</p><hr>End',
    ['Run <code>a</code><!-- b --><br>now', 'End'],
  ],
  [
    'in a wrapper around headings',
    'A<section>B<h2>Title</h2>C</section>D',
    ['A', 'B', 'C', 'D'],
  ],
  [
    'without the icon to edit the page',
    '<a class="md-content__button"></a>Text',
    ['Text'],
  ],
  ['not inside a block', '<div class="admonition"><pre>ls</pre>Text</div>', []],
  ['not without words', '<h1>A</h1>\n<a id="b"></a> <img>\n<p>C</p>', []],
])('finds loose text %s', (_, html, expected) => {
  const runs = findLooseText(parseFragment(html), TREE);
  expect(
    runs.map(run => run.map(node => serializeOuter(node)).join('')),
  ).toEqual(expected);
});
