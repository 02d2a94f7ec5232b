import fc from 'fast-check';
import { sectionsOf, TREE } from '../__testUtils__/pages';
import { createResolver } from '../resolver/Resolver';
import { alignSections } from '../sections/align';
import { textIn } from '../sections/readBlock';
import { findDifferences } from './findDifferences';
import { createLinkNamer } from './links';

const ROOT = '/docs/default/component/guide/';
const resolver = createResolver([
  { id: 'en', entity: 'guide', language: 'en' },
  {
    id: 'de',
    entity: 'guide',
    path: 'de',
    language: 'de',
    origin: 'en',
    rules: ['keys/ > schluessel/', '* > *'],
  },
]);

function compare(original: string, translation: string, language = 'de') {
  const [a, b] = [
    [original, 'en', 'page/'],
    [translation, language, 'de/page/'],
  ].map(([html, tag, path]) => ({
    sections: sectionsOf(html),
    language: tag,
    nameOf: createLinkNamer(resolver, resolver.site('en'), ROOT + path),
  }));
  return findDifferences(a, b, alignSections(a.sections, b.sections), TREE);
}

const inSection = (original: string, translation: string) =>
  compare(
    `<h1>Guide</h1><p>Read this first.</p><h2 id="s">Step</h2>${original}`,
    `<h1>Anleitung</h1><p>Zuerst lesen.</p><h2 id="s">Schritt</h2>${translation}`,
  );
const kindsOf = differences => differences.map(({ kind }) => kind);
const show = ({ node, range }) => textIn(node, TREE).slice(...(range ?? []));

const p = (text: string) => `<p>${text}</p>`;
const pre = (code: string) => `<pre><code>${code}</code></pre>`;
const code = (text: string) => `<code>${text}</code>`;
const link = (href: string, text = 'link') => `<a href="${href}">${text}</a>`;
const list = (...items: string[]) =>
  `<ol><li>${items.join('</li><li>')}</li></ol>`;
const table = (...rows: string[]) =>
  `<table>${rows.map(row => `<tr><td>${row.replace(/ /g, '</td><td>')}</td></tr>`).join('')}</table>`;
const tabs = (...labels: string[]) =>
  `<div class="tabbed-set"><div class="tabbed-labels"><label>${labels.join('</label><label>')}</label></div></div>`;
const note = (kind: string) => `<div class="admonition ${kind}">!</div>`;
const image = (src: string) => `<p><img src="${src}"></p>`;
const SENTENCE = p('Copy the archive back, and then start the service again.');
const TRANSLATED = p('Kopieren Sie das Archiv zurück, und starten Sie neu.');

it.each([
  [
    'different-code',
    pre('ls\nkeys rotate --drain'),
    pre('ls\nkeys rotate'),
    ['keys rotate --drain'],
  ],
  [
    'different-code',
    pre('user to server') + pre('keys rotate --drain'),
    pre('ユーザー から サーバー') + pre('keys rotate'),
    ['user to server', 'keys rotate --drain'],
  ],
  ['extra-code', p('Done.'), pre('rm -r data'), []],
  ['different-inline-code', p(code('APP_FILE')), p(code('APP')), ['APP_FILE']],
  ['different-inline-code', p(code('true')), p(code('false')), ['true']],
  [
    'different-inline-code',
    p(code('keys revoke')),
    p(code('keys cancel')),
    ['keys revoke'],
  ],
  ['different-inline-code', p(code('rm')), p(code('rm --force')), []],
  ['different-number', p('Open port 443.'), p('Port 80 öffnen.'), ['443']],
  ['different-number', p('Keep 3 copies.'), p('5 Kopien.'), ['3']],
  ['different-number', p('Use v1.10.'), p('v1.9 nehmen.'), ['1.10']],
  ['different-number', p('For 90 days.'), p('Lange.'), ['90']],
  [
    'different-link',
    link('https://a.example/v2/', 'it'),
    link('https://a.example/v1/'),
    ['it'],
  ],
  ['different-link', link('../setup/', 'it'), link('../install/'), ['it']],
  [
    'different-link',
    link('https://a.example/', 'https://a.example/'),
    p('Dort.'),
    ['https://a.example/'],
  ],
  [
    'different-list',
    list('git pull', 'Wait', 'make all'),
    list('git pull', 'make all'),
    ['Wait'],
  ],
  ['different-list', list('a'), list('a', 'b'), []],
  [
    'different-table',
    table('alpha one', 'beta two'),
    table('alpha eins'),
    ['betatwo'],
  ],
  ['different-table', table('alpha beta'), table('alpha'), ['beta']],
  ['different-tabs', tabs('Linux', 'Mac'), tabs('Linux'), ['Mac']],
  ['different-admonition', note('danger'), note('tip'), ['!']],
  ['missing-admonition', note('warning'), p('!'), ['!']],
  ['different-image', image('new.png'), image('old.png'), ['']],
  ['missing-image', image('a.png'), p('Bild'), ['']],
  ['untranslated-section', SENTENCE, SENTENCE, []],
])('finds %s in %s against %s', (kind, original, translation, spots) => {
  const differences = inSection(original, translation);
  expect(kindsOf(differences)).toEqual([kind]);
  expect(differences[0].inOriginal.map(show)).toEqual(spots);
});

it.each([
  ['inet6_address', ['inet6_range']],
  ['inet6_range', []],
  ['Bereich', []],
  ['inet6_bereich', []],
])('compares the option that heads a section with %s', (title, spots) => {
  const differences = compare(
    '<h1>Guide</h1><h2 id="a">inet6_range</h2><p>Set it.</p>',
    `<h1>Anleitung</h1><h2 id="a">${title}</h2><p>Den bereich setzen.</p>`,
  );
  expect(
    differences
      .flatMap(each => [...each.inOriginal, ...each.inTranslation])
      .map(show),
  ).toEqual(spots);
});

it.each([
  [
    'a placeholder',
    pre('login &lt;your name&gt;'),
    pre('login &lt;dein Name&gt;'),
  ],
  ['a drawing', pre('user --> server'), pre('ユーザー --> サーバー')],
  ['a diagram', pre('graph LR\nA[Start]'), pre('graph LR\nA[Anfang]')],
  [
    'a translated name',
    pre('save(order_total)'),
    p('Die gesamte Summe.') + pre('save(gesamte_summe)'),
  ],
  ['separators', p('10,000 of 2.5 MB'), p('10 000 mit 2,5 MB')],
  ['other digits', p('Wait 30 days.'), p('٣٠ يومًا')],
  ['other units of counting', p('50,000 or 2 million'), p('5万 か 200万')],
  ['a spelled number', p('Keep 3 copies.'), p('Drei Kopien, 1 Ort.')],
  ['a date', p('On March 14, 2025'), p('Am 14.03.2025')],
  ['a time', p('At 3 pm or 9:30'), p('Um 15 Uhr oder halb zehn')],
  [
    'a link in the language',
    link('https://en.wiki.example/Key'),
    link('https://de.wiki.example/Schluessel'),
  ],
  ['a translated file name', link('../keys/#where'), link('../schluessel/#wo')],
  ['a link to the original’s page', link('../keys/'), link('../../keys/')],
  ['a link home', link('../') + link('#top'), link('../') + link('#oben')],
  ['a file in the language', link('a.en.pdf'), link('a.de.pdf')],
  ['one dropped link', link('../keys/'), p('Schlüssel')],
  [
    'joined paragraphs',
    p('Stop it.') + p('Copy it.'),
    p('Anhalten, kopieren.'),
  ],
  [
    'code as plain text',
    p(`Run ${code('make_all')}.`),
    p('make_all ausführen.'),
  ],
  ['a key’s label', p(code('Ctrl+Space')), p(code('Ctrl+Espacio'))],
  ['a translator’s note', p('Go.'), p('Los.') + note('note')],
  ['a translated kind of note', note('warning'), note('achtung')],
  ['a screenshot in the language', image('menu.png'), image('menu.de.png')],
  ['a section without prose', p(code('GET /v1/keys')), p(code('GET /v1/keys'))],
  [
    'titles',
    list('The Art Of Doing Science And Engineering.'),
    list('The Art Of Doing Science And Engineering.'),
  ],
  [
    'a difference on purpose',
    p('Call 4100.'),
    '<p class="differs-on-purpose">5200</p>',
  ],
])('says nothing of %s', (_, original, translation) => {
  expect(kindsOf(inSection(original, translation))).toEqual([]);
});

describe('a paragraph', () => {
  const WARNING = 'Nobody else may be signed in meanwhile.';
  const page = (...paragraphs: string[]) =>
    `<h1>Guide</h1>${paragraphs.map(p).join('')}`;
  // Enough text to tell how wordy the translation is.
  const after = (text: string) =>
    `<h2 id="after">After</h2>${p(text).repeat(6)}`;
  const compareWith = (...paragraphs: string[]) =>
    compare(
      page(`Stop ${code('keyd')} on each of the hosts.`, WARNING) +
        after('Each team restores one copy in every quarter.'),
      page(...paragraphs) +
        after('Jedes Team prüft in jedem Quartal eine Kopie.'),
    );
  const STOP = `${code('keyd')} auf jedem Host anhalten`;

  it('is missed, where nothing around it has grown', () => {
    const differences = compareWith(`${STOP}.`);
    expect(kindsOf(differences)).toEqual(['missing-paragraph']);
    expect(differences[0].inOriginal.map(show)).toEqual([WARNING]);
  });

  it.each([
    ['as a short sentence', [`${STOP}. Allein.`]],
    ['as a clause', [`${STOP}, während niemand sonst angemeldet ist.`]],
    ['in fewer words', [`${STOP}.`, 'Nur allein.']],
  ])('is not missed where it is there %s', (_, paragraphs) => {
    expect(compareWith(...paragraphs)).toEqual([]);
  });

  it('is not missed where it only leads in', () => {
    expect(inSection(p('For example:') + pre('ls'), pre('ls'))).toEqual([]);
  });
});

it('looks for what a split section lacks in its second half', () => {
  const differences = inSection(
    pre('keys list') + pre('keys revoke'),
    `${pre('keys list')}<h3>Dann</h3>${pre('keys revoke')}`,
  );
  expect(kindsOf(differences)).toEqual(['extra-section']);
});

it('takes a lone section in the place of another for its translation', () => {
  const [original, translation] = [
    ['en', `<h1>Guide</h1><h2>Afterwards</h2>${pre('hand-on --all')}`],
    ['de', `<h1>Anleitung</h1><h2>Danach</h2>${p('Weitergeben.')}`],
  ].map(([language, html]) => ({
    sections: sectionsOf(html),
    language,
    nameOf: String,
  }));
  const differences = findDifferences(
    original,
    translation,
    [0, undefined],
    TREE,
  );
  expect(kindsOf(differences)).toEqual(['different-code']);
});

describe('a copy', () => {
  const page = (title: string, ...sections: string[]) =>
    `<h1>${title}</h1>${sections.map((html, i) => `<h2 id="s${i}">Step</h2>${html}`).join('')}`;

  it.each([
    ['the same text', '<h1>Welcome</h1>', '<h1>Welcome</h1>', ['copy']],
    [
      'a translated title',
      page('Guide', SENTENCE),
      page('Anleitung', SENTENCE),
      ['copy'],
    ],
    [
      'an original that has moved on',
      page('A', SENTENCE + pre('a 2')),
      page('A', SENTENCE + pre('a 1')),
      ['copy', 'different-code'],
    ],
    [
      'one translated section',
      page('A', SENTENCE, SENTENCE),
      page('A', SENTENCE, TRANSLATED),
      ['untranslated-section'],
    ],
  ])('with %s', (_, original, translation, kinds) => {
    expect(kindsOf(compare(original, translation))).toEqual(kinds);
  });

  it('is none in a variant of the same language', () => {
    expect(compare(page('A', SENTENCE), page('A', SENTENCE), 'en-GB')).toEqual(
      [],
    );
  });
});

it('finds no difference of fact between any page and itself', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aZ3 .,-:"#/\n٣万é') });
  const block = fc
    .tuple(fc.constantFrom(p, pre, code, list, table, tabs, image), text)
    .map(([make, content]) => make(content));
  fc.assert(
    fc.property(fc.array(block), blocks => {
      const html = `<h1>Guide</h1>${blocks.join('')}`;
      expect(compare(html, html, 'en-GB')).toEqual([]);
    }),
    { seed: 22 },
  );
});
