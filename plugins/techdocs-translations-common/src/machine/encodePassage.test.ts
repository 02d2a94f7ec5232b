import { encodePassage } from './encodePassage';
import { Piece } from './pieces';

/** Reads `<a>…</a>` as a link, and so on, and `<code/>` as what is never translated. `«` and `»` are the prose's own `<` and `>`. */
function parse(notation: string): Piece[] {
  const open: Piece[][] = [[]];
  let id = 0;
  for (const part of notation.split(/(<[^>]+>)/).filter(Boolean)) {
    const [, closes, tag, isEmpty] = /^<(\/?)(\w+)(\/?)>$/.exec(part) ?? [];
    const siblings = open[open.length - 1];
    if (!tag) siblings.push(part.replace(/«/g, '<').replace(/»/g, '>'));
    else if (closes) open.pop();
    else if (isEmpty) siblings.push({ id: ++id, tag });
    else {
      open.push([]);
      siblings.push({ id: ++id, tag, children: open[open.length - 1] });
    }
  }
  return open[0];
}

function print(pieces: Piece[]): string {
  return pieces
    .map(piece => {
      if (typeof piece === 'string')
        return piece.replace(/</g, '«').replace(/>/g, '»');
      const { tag, children } = piece;
      return children ? `<${tag}>${print(children)}</${tag}>` : `<${tag}/>`;
    })
    .join('');
}

const encode = (passage: string, source = 'en', target = 'es') =>
  encodePassage(parse(passage), 'text', { source, target });

describe('an engine of plain text', () => {
  it.each([
    [
      'Do <b>not</b> delete the <code/> database.',
      ['Do not delete the X2 database.', 'Do [X1 not] delete the X2 database.'],
    ],
    ['<a><b>The whole title</b></a>', ['The whole title']],
    ['See <a><code/></a>.', ['See X1.']],
    ['Two <code/>s and JSON<code/><code/>2', ['Two X1s and JSON X2 X3 2']],
    ['<code/>を実行して<code/>を見る', ['X1 を実行して X2 を見る']],
    [
      'Put «span» in «your folder», or &lt; at http://a.example/b?c=1.',
      ['Put X1 in X2, or X3 at X4.'],
    ],
    ['Write &lt;b&gt; for Q&A', ['Write X1 for X2']],
    ['An X1 is 2 x 3 if a « b', ['An X1 is 2 X2 if a < b']],
    ['One\u2028line\u0085only', ['One line only']],
  ])('is given %s as %j', (passage, texts) =>
    expect(encode(passage).texts).toEqual(texts),
  );

  it.each([
    [
      'has its unmarked answer shown, with the elements back in place',
      'Do <b>not</b> delete the <code/> database.',
      ['No borre la base de datos X2.', 'Hacer [X1 no] borrar el X2 base.'],
      '<b>No</b> borre la base de datos <code/>.',
    ],
    [
      'may reorder links, and move their names',
      'Use <a>the guide</a> with <i>the red key</i>.',
      [
        'Con la llave roja use la guía.',
        'Con [la llave X2 roja] use [X1 la guía].',
      ],
      'Con <i>la llave roja</i> use <a>la guía</a>.',
    ],
    [
      'may inflect the marked words differently',
      'Ask <a>the friendly people</a>.',
      ['Frage die freundlichen Leute.', 'Frage [X1 die freundliche Leute].'],
      'Frage <a>die freundlichen Leute</a>.',
    ],
    [
      'has the nearest of equal words marked',
      'FastAPI is fast, and I like <b>FastAPI</b>.',
      ['FastAPI es rápido, y me gusta FastAPI.', ''],
      'FastAPI es rápido, y me gusta <b>FastAPI</b>.',
    ],
    [
      'has elements restored inside one another',
      'See <a>the <i>red</i> <code/> house</a> now',
      ['Vea la casa X3 roja ya', 'Vea [X1 la casa X3 [X2 roja]] ya'],
      'Vea <a>la casa <code/> <i>roja</i></a> ya',
    ],
    [
      'has words found where there are no spaces',
      'Read <a>the guide</a> first.',
      ['まずガイドを読みます。', 'まず[X1 ガイド]を読みます。'],
      'まず<a>ガイド</a>を読みます。',
    ],
    [
      'loses emphasis whose words are not found',
      'It <b>does</b> work.',
      ['Funciona.', '[X1 Hace] trabajo.'],
      'Funciona.',
    ],
    [
      'has a link whose words are not found kept beside its sentence',
      'First <a>sign in</a>. Then wait a while.',
      [
        'Primero inicie sesión. Luego espere un rato.',
        'Primero [X1-firmar]. Luego espere un rato.',
      ],
      'Primero inicie sesión. (<a>firmar</a>) Luego espere un rato.',
    ],
    [
      'has a link kept in its own words if the marks are lost',
      '<b>First <a>sign in</a></b>, please',
      ['Inicie sesión, por favor', 'Inicie sesión, por favor'],
      'Inicie sesión, por favor (<a>sign in</a>)',
    ],
    [
      'may respell a placeholder',
      'Run <code/>, <code/> and <code/>',
      ['Запустите x1, Х2 и X 3'],
      'Запустите <code/>, <code/> и <code/>',
    ],
    [
      'cannot harm tags and entities in the prose',
      'Put «span» in «your folder» as &lt;',
      ['Ponga X1 en X2 como X3 <img src=x>'],
      'Ponga «span» en «your folder» como &lt; «img src=x»',
    ],
  ])('%s', (_, passage, answers, expected) =>
    expect(print(encode(passage).read(answers))).toBe(expected),
  );

  it.each([
    ['lost the code', 'Run <code/> now', ['Hazlo ya']],
    ['doubled the code', 'Run <code/> now', ['Haz X1 X1']],
    ['made up a placeholder', 'Run <code/> now', ['Haz X1 y X2']],
    ['lost the words', 'Run <code/> now', ['X1']],
    ['lost what was struck out', 'Pay <del>ten</del> two', ['Paga diez dos']],
  ])('is of no use if it %s', (_, passage, answers) =>
    expect(encode(passage).read(answers)).toBeUndefined(),
  );

  it('that changes nothing gives back every passage, and never loses a link', () => {
    let seed = 19;
    const below = (n: number) => (seed = (seed * 48271) % 2147483647) % n;
    const oddities = ['«b»', '&amp;', 'X1', '[sic]', 'a.', '設定', '<code/>'];
    for (let round = 0; round < 300; round++) {
      let count = 0;
      const word = () => `w${++count}ord`;
      const make = (depth: number): string => {
        const middle = Array.from({ length: below(depth + 1) }, () => {
          const tag = ['a', 'em'][below(2)];
          return below(2)
            ? oddities[below(oddities.length)]
            : `<${tag}>${make(depth - 1)}</${tag}>`;
        });
        return [word(), ...middle, word()].join(' ');
      };
      const passage = make(3);
      const { texts, read } = encode(passage);
      expect(print(read(texts))).toBe(passage);

      const garbled = texts.map(text =>
        text.replace(/\d+ord/g, () => 'z'.repeat(below(9))),
      );
      const links = (text: string) => text.match(/<a>/g);
      expect(links(print(read(garbled)))).toEqual(links(passage));
    }
  });
});

describe('a translation from a language without spaces', () => {
  const PASSAGE = parse('<a>設定</a>で<code/>を実行<sup/>');
  const GLUED =
    'Run<span id="2">X2</span>in<a id="1">Settings</a><span id="3">X3</span>.';

  it.each([
    ['ja', 'en', 'Run <code/> in <a>Settings</a><sup/>.'],
    ['ja', 'zh', 'Run<code/>in<a>Settings</a><sup/>.'],
    ['de', 'en', 'Run<code/>in<a>Settings</a><sup/>.'],
  ])('from %s to %s reads %s', (source, target, expected) => {
    const { read } = encodePassage(PASSAGE, 'html', { source, target });
    expect(print(read([GLUED]))).toBe(expected);
  });
});
