import { findBookmark, placeBookmark } from './outline';

function page(html: string): HTMLElement {
  return Object.assign(document.createElement('div'), {
    innerHTML: `<article>${html}</article>`,
  });
}
const h2 = (id: string, text = id) => `<h2 id="${id}">${text}</h2>`;
const sanitized = (id: string) =>
  `<h2>${id}<a class="headerlink" href="/docs/a/#${id}">¶</a></h2>`;

it.each([
  [
    'a heading beside one whose id the sanitizer removed',
    h2('run') + sanitized('remove'),
    '#run',
    h2('_1') + h2('_2'),
    '_1',
  ],
  [
    'a heading whose id the sanitizer removed',
    h2('run') + sanitized('remove'),
    '#remove',
    h2('_1') + h2('_2'),
    '_2',
  ],
  [
    'an encoded fragment',
    h2('設定') + h2('使い方'),
    '#%E4%BD%BF%E3%81%84%E6%96%B9',
    h2('setup') + h2('usage'),
    'usage',
  ],
  [
    'an anchor that both pages have',
    `${h2('a')}<a id="quota"></a>`,
    '#quota',
    `${h2('_1')}<a id="quota"></a>`,
    'quota',
  ],
  [
    'an anchor that one page has, to its section',
    `${h2('a')}<a id="quota"></a>${h2('b')}`,
    '#quota',
    h2('_1') + h2('_2'),
    '_1',
  ],
  [
    'a numbered line of code, to its section',
    `${h2('a')}<a id="__codelineno-0-1"></a>`,
    '#__codelineno-0-1',
    `<a id="__codelineno-0-1"></a>${h2('_1')}`,
    '_1',
  ],
  [
    'past an id that is only what was left of another heading',
    h2('api', 'API') + h2('api-keys', 'API keys'),
    '#api',
    h2('_1', '概要') + h2('api', 'API の鍵'),
    '_1',
  ],
  [
    'past an id that is only the first of its kind',
    h2('a') + h2('example') + h2('b') + h2('example_1'),
    '#example',
    h2('b') + h2('example'),
    undefined,
  ],
])('carries %s', (_, from, hash, to, expected) => {
  expect(findBookmark(page(to), placeBookmark(page(from), hash)!)).toBe(
    expected,
  );
});

it.each(['', '#nothing', '#%E0%A4%A'])('places no bookmark at "%s"', hash => {
  expect(placeBookmark(page(h2('a')), hash)).toBeUndefined();
});
