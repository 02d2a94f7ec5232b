import { formatKey, listSitefiles } from './listSitefiles';

const a = { id: 'a', language: 'en' };
const b = { id: 'b', language: 'ja' };

describe('listSitefiles', () => {
  it.each<[what: string, value: unknown, listed: Record<string, unknown>]>([
    ['nothing', undefined, {}],
    ['null', null, {}],
    ['one sitefile', a, { '': a }],
    ['a list', [a, b], { '[0]': a, '[1]': b }],
    ['a list in a list', [a, [b]], { '[0]': a, '[1][0]': b }],
    ['a map, whose keys are ids', { a: { language: 'en' } }, { a }],
    ['an id that overrides its key', { key: b }, { key: b }],
    ['a list in a map', { key: [a, b] }, { 'key[0]': a, 'key[1]': b }],
    ['entries taken out of a map', { a: false, c: null, b }, { b }],
    [
      'a key named like a field',
      { language: {} },
      { language: { id: 'language' } },
    ],
    [
      'a key named like a built-in',
      { toString: {} },
      { toString: { id: 'toString' } },
    ],
    [
      'what is no sitefile, to be reported',
      ['a.json', null],
      { '[0]': 'a.json', '[1]': null },
    ],
  ])('lists %s', (_, value, listed) => {
    const entries = listSitefiles(value).map(({ path, sitefile }) => [
      formatKey(path),
      sitefile,
    ]);
    expect(entries).toEqual(Object.entries(listed));
  });

  it('ends in a list that contains itself', () => {
    const list: unknown[] = [];
    list.push(list);
    expect(listSitefiles(list)).toHaveLength(1);
  });
});
