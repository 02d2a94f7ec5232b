import { elementAt, findChain } from '../../reader/place';
import { findLanding } from './findLanding';

function toArticle(html: string): HTMLElement {
  const article = document.createElement('article');
  article.innerHTML = `<h1>Title</h1>${html}`;
  return article;
}

const list = (...numbers: number[]) =>
  toArticle(
    `<ul>${numbers.map(n => `<li><code>key_${n}</code></li>`).join('')}</ul>`,
  );

const tabs = (...labels: string[]) =>
  toArticle(
    `<div class="tabbed-set">${labels.map((_, i) => `<input type="radio" name="t"${i ? '' : ' checked'}>`).join('')}<div class="tabbed-labels">${labels.map(label => `<label>${label}</label>`).join('')}</div></div>`,
  );

it.each([
  ['the same item', [1, 3, 4], 'key_3', -0.5],
  ['the start of the next item, where it is lacking', [1, 2, 4], 'key_4', 0],
])('lands at %s', (_, numbers, text, offset) => {
  const [article, to] = [list(1, 2, 3, 4), list(...numbers)];
  const chain = findChain(article, article.querySelectorAll('li')[2]);
  const { place } = findLanding({ article, spot: { chain, offset: -0.5 } }, to);
  expect([elementAt(to, place).textContent, place.offset]).toEqual([
    text,
    offset,
  ]);
});

it.each([
  ['by its label', ['Windows', 'Linux', 'Others'], 0],
  [
    'by its place, where the label is translated',
    ['Linux', 'Fenster', 'Andere'],
    1,
  ],
  ['not at all, where it is lacking', ['Linux', 'Andere'], 0],
])(
  'carries the chosen tab %s, also from the top of a page',
  (_, labels, choice) => {
    const article = tabs('Linux', 'Windows', 'Others');
    const chosen = new Map([[article.lastElementChild, 1]]);
    const { choices } = findLanding(
      { article, choices: chosen },
      tabs(...labels),
    );
    expect(choices).toEqual([choice]);
  },
);
