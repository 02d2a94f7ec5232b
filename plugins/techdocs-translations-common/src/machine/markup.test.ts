import { readAnswer, splitMarkup, toMarkup } from './markup';
import { Piece } from './pieces';

const code = { id: 1, tag: 'code' };
const sent: Piece[] = [
  'Run ',
  code,
  ' in the ',
  {
    id: 2,
    tag: 'a',
    children: [{ id: 3, tag: 'em', children: ['red'] }, ' house'],
  },
  '.',
];
const CODE = '<span id="1" translate="no">X1</span>';
const LINK = '<a id="2">casa <em id="3">roja</em></a>';
const read = (answer: string, pieces = sent) => {
  const result = readAnswer(answer, pieces);
  return result && toMarkup(result);
};

describe('a passage’s markup', () => {
  it('holds numbered elements, a stand-in for code, and escaped text', () => {
    expect(toMarkup([...sent, ' a < b & c'])).toBe(
      `Run ${CODE} in the <a id="2"><em id="3">red</em> house</a>. a &lt; b &amp; c`,
    );
  });

  it('comes back as it was sent, whatever it holds', () => {
    let seed = 14;
    const below = (n: number) => (seed = (seed * 48271) % 2147483647) % n;
    const words = [
      'a',
      'b <i>',
      '&amp;',
      '</a>',
      '設定',
      '"x"',
      '<span id="1">',
    ];
    for (let round = 0; round < 300; round++) {
      let id = 0;
      const make = (depth: number): Piece[] => [
        words[below(words.length)],
        ...Array.from({ length: below(depth) }, (): Piece[] => [
          {
            id: ++id,
            tag: ['a', 'em', 'abbr'][below(3)],
            children: below(3) ? make(depth - 1) : undefined,
          },
          words[below(words.length)],
        ]).flat(),
      ];
      const pieces = make(4);
      expect(readAnswer(toMarkup(pieces), pieces)).toEqual(pieces);
    }
  });
});

describe('an answer', () => {
  it.each([
    ['reorders elements', `En la ${LINK}, ${CODE}.`, `En la ${LINK}, ${CODE}.`],
    [
      'cannot change code or add attributes',
      `<SPAN id='1'>rm -rf</SPAN> <a href="//evil" onclick="x" id="2">casa <em id=3>roja</em></a>`,
      `${CODE} ${LINK}`,
    ],
    [
      'may cut a link in two, as Apertium does',
      `${CODE} <a id="2">casa</a> <a id="2"><em id="3">roja</em></a>`,
      `${CODE} ${LINK}`,
    ],
    [
      'keeps the words of a half that stands apart',
      `${LINK} y ${CODE} <a id="2">grande</a>`,
      `${LINK} y ${CODE} grande`,
    ],
    [
      'has its entities read, and may leave its text unescaped',
      `${CODE} l&#39;eau &#x26; 1 < 2 &lt;b&gt; ${LINK}`,
      `${CODE} l'eau &amp; 1 &lt; 2 &lt;b&gt; ${LINK}`,
    ],
  ])('%s', (_, answer, expected) => expect(read(answer)).toBe(expected));

  it('may hold a tag that was the passage’s own text', () => {
    expect(read('Usa List<String>', ['Use List<String>'])).toBe(
      'Usa List&lt;String&gt;',
    );
  });

  it.each([
    ['is empty', ''],
    ['lost the code', LINK],
    ['lost the link', `${CODE} <em id="3">casa</em>`],
    ['emptied the link', `${CODE} <a id="2"></a><em id="3">casa</em>`],
    ['hid the link in the code', `a <span id="1">${LINK}</span>`],
    ['has the code twice', `${CODE} ${LINK} ${CODE}`],
    ['made up a link', `${CODE} ${LINK} <a href="//evil">aquí</a>`],
    ['made up an image', `${CODE} ${LINK} <img src=x onerror=alert(1)>`],
    ['left a tag open', `${CODE} <a id="2">casa <em id="3">roja</em>`],
    ['closed one too many', `${CODE} ${LINK}</a>`],
  ])('is of no use if it %s', (_, answer) =>
    expect(read(answer)).toBeUndefined(),
  );
});

describe('splitMarkup', () => {
  it.each([
    ['One. Two two two. Three three.', ['One. Two two two.', 'Three three.']],
    ['一つ。二つ。', ['一つ。', '二つ。']],
    [
      'Ab. <a id="1">Cd ef. Gh ij</a> kl.',
      ['Ab.', '<a id="1">Cd ef. Gh ij</a> kl.'],
    ],
    ['If a < b. Then b > a.', ['If a < b.', 'Then b > a.']],
    ['Some tools, e.g. this one.', undefined],
  ])('cuts %s between sentences', (markup, halves) =>
    expect(splitMarkup(markup)).toEqual(halves),
  );
});
