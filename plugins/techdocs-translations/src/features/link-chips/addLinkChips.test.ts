import { createSitefiles, pair } from '../../__testUtils__/sitefiles';
import { addLinkChips } from './addLinkChips';

const sitefiles = createSitefiles({
  sitefiles: [
    ...pair('shop'),
    ...pair('bank', { rules: ['loans/* > *'] }),
    pair('bank', {
      id: 'bank-ko',
      url: 'https://ko.bank.example/',
      language: 'ko',
    })[1],
  ],
});

function addTo(hrefs: string[], wanted = ['ja']) {
  const content = document.createElement('article');
  content.innerHTML = hrefs.map(href => `<a href="${href}">link</a>`).join('');
  const before = content.innerHTML;
  const stop = new AbortController();
  const remove = () => stop.abort();
  addLinkChips(
    [...content.querySelectorAll('a')],
    { sitefiles, wanted, label: name => name },
    stop.signal,
  );
  const chips = () =>
    [...content.querySelectorAll('a[hreflang]')].map(chip =>
      chip.getAttribute('href'),
    );
  return { chips, remove, isAsBefore: () => content.innerHTML === before };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it('leads to the same page in the reader’s language', () => {
  expect(addTo(['https://shop.example/cart#tax']).chips()).toEqual([
    'https://ja.shop.example/cart#tax',
  ]);
});

it('takes the reader’s next language where the first lacks the page', () => {
  expect(addTo(['https://ja.bank.example/'], ['fi', 'en']).chips()).toEqual([
    'https://bank.example/',
  ]);
  expect(addTo(['https://bank.example/cards'], ['ja', 'ko']).chips()).toEqual([
    'https://ko.bank.example/cards',
  ]);
});

it.each([
  ['an unknown site', 'https://other.example/cart', ['ja']],
  [
    'a page with only a home page on offer',
    'https://bank.example/cards',
    ['ja'],
  ],
  ['a page in the reader’s language', 'https://ja.shop.example/cart', ['ja']],
  [
    'a reader who prefers the link’s language',
    'https://shop.example/cart',
    ['en', 'ja'],
  ],
  [
    'a reader whose language is not on offer',
    'https://shop.example/cart',
    ['fi'],
  ],
])('adds nothing for %s', (_, href, wanted) => {
  expect(addTo([href], wanted).isAsBefore()).toBe(true);
});

describe('on a page with many links', () => {
  const hrefs = Array.from(
    { length: 250 },
    (_, i) => `https://shop.example/${i}`,
  );

  it('works in batches until each has one chip', () => {
    const { chips } = addTo(hrefs);
    expect(chips().length).toBeLessThan(hrefs.length);
    jest.runAllTimers();
    expect(chips()).toEqual(hrefs.map(href => href.replace('shop', 'ja.shop')));
  });

  it('leaves nothing behind when stopped half-way', () => {
    const { remove, isAsBefore } = addTo(hrefs);
    remove();
    jest.runAllTimers();
    expect(isAsBefore()).toBe(true);
  });
});
