import fc from 'fast-check';
import { fold, unfoldOffset } from './fold';
import { IndexReader, splitLocation } from './IndexReader';
import { readQuery } from './query';
import { occursIn, rankPages, scanPage } from './rank';
import { excerpt, highlight, toSearchable } from './terms';

const termsOf = (query: string, text = '', language = 'en') =>
  readQuery(query, {
    languages: [language],
    stemmers: [],
    has: part => toSearchable(text).folded.includes(part),
  });
const mark = (text: string, query: string, language?: string) =>
  highlight(
    toSearchable(text),
    termsOf(query, text, language),
    match => `[${match}]`,
  );

it.each([
  [
    'ロードバランサーを設定します',
    'バランサー',
    'ロード[バランサー]を設定します',
  ],
  ['署名鍵を更新', '鍵', '署名[鍵]を更新'],
  ['请先安装依赖', '安装', '请先[安装]依赖'],
  ['버튼을 누르세요', '버튼', '[버튼]을 누르세요'],
  ['การติดตั้งระบบ', 'ติดตั้ง', 'การ[ติดตั้ง]ระบบ'],
  ['ｶﾞｲﾄﾞとＡＰＩ', 'ガイド api', '[ｶﾞｲﾄﾞ]と[ＡＰＩ]'],
  ['設定はDockerで', 'docker', '設定は[Docker]で'],
  ['Les Étapes, Straße', 'etape STRASSE', 'Les [Étape]s, [Straße]'],
  ['ثم شغِّل الخطوات', 'شغل خطوات', 'ثم [شغِّل] ال[خطوات]'],
  ['Set max_retries.', 'max_retries', 'Set [max_retries].'],
  [
    'Set max_retries or ß maxRetries',
    'retries',
    'Set max_[retries] or ß max[Retries]',
  ],
  ['Use C++ or --force', '"c++" --force?', 'Use [C++] or [--force]'],
  ['concatenate', 'cat', 'concatenate'],
  ['パンを焼く', 'ハン', 'パンを焼く'],
  ['한국어', '하', '한국어'],
  ['用 Docker 镜像部署', 'Docker镜像', '用 [Docker] [镜像]部署'],
  ['部署，然后启用 HTTPS', '部署，HTTPS', '[部署]，然后启用 [HTTPS]'],
  ['上传文件', '文件上传', '[上传][文件]'],
  ['API 키를 입력', 'API키', '[API] [키]를 입력'],
  ['파일 업로드', '파일업로드를', '[파일] [업로드]'],
  [
    'ファイルのアップロード',
    'ファイルアップロード',
    '[ファイル]の[アップロード]',
  ],
  ['サーバのエラー', 'サーバーエラー', '[サーバ]の[エラー]'],
  ['サーバに送る', 'サーバー', '[サーバ]に送る'],
  ['バラのロード', 'ロードバランサー', 'バラのロード'],
  ['การติดตั้ง และ ระบบ', 'ติดตั้งระบบ', 'การ[ติด][ตั้ง] และ [ระบบ]'],
  ['کلید خصوصی', 'كليد خصوصي', '[کلید خصوصی]'],
  ['How to upload', 'how do I upload', 'How to [upload]'],
  ['How to upload', 'how to', '[How to] upload'],
  ['Call f(a, b) or a.*', 'f(a a.*', 'Call [f(a], b) or [a.*]'],
])('in %s, %s finds %s', (text, query, marked) => {
  expect(mark(text, query)).toBe(marked);
});

it.each([
  ['Abhängigkeiten', 'Abhaengigkeiten'],
  ['Abhaengigkeiten', 'Abhängigkeiten'],
  ['Steuerschlüssel', 'Steuerschluessel'],
  ['Größere', 'groessere'],
])('in German, %s is found as %s', (text, query) => {
  expect(mark(text, query, 'de')).toBe(`[${text}]`);
});

it('takes any query', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'aäeß (*\\[?́ー鍵のサ키を\u200bก😀'),
  });
  fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom('de', 'ja'),
      (page, query, language) => {
        expect(
          highlight(
            toSearchable(page),
            termsOf(query, page, language),
            match => match,
          ),
        ).toBe(page);
      },
    ),
    { seed: 24, numRuns: 500 },
  );
});

it('finds each letter’s place again, whether folding lengthens, shortens or keeps the text', () => {
  const letter = fc.constantFrom('a', '鍵', 'ß', 'ﬁ', 'e\u0301', 'ｶﾞ', 'شِّ');
  fc.assert(
    fc.property(
      fc.array(letter, { maxLength: 400, size: 'max' }),
      fc.array(letter),
      (before, after) => {
        const start = before.join('');
        expect(unfoldOffset(start + after.join(''), fold(start).length)).toBe(
          start.length,
        );
      },
    ),
    { seed: 24, numRuns: 300 },
  );
});

it('shows a match that is far into a text whose length folding changes', () => {
  const text = `${'ﬁn Straße 😀 '.repeat(300)}the needle is here ${'after '.repeat(100)}`;
  const shown = excerpt(toSearchable(text), termsOf('needle'));
  expect(mark(shown, 'needle')).toMatch(/^….{0,30} \[needle\] is here.*…$/u);
});

describe('ranking', () => {
  const page = (
    name: string,
    isTranslated: boolean,
    ...entries: string[][]
  ) => ({
    name,
    isTranslated,
    entries: entries.map(([fragment, title, text]) => ({
      fragment,
      title: toSearchable(title),
      text: toSearchable(text),
    })),
  });
  const pages = [
    page(
      'text',
      true,
      ['', 'Vault', 'Intro. Rotate keys. keys keys'],
      ['#intro', 'Intro', 'Hello'],
      ['#how', 'How', 'Rotate keys'],
    ),
    page('untranslated title', false, ['', 'Keys', '']),
    page('longer title', true, ['', 'More keys', 'keys keys']),
    page('title', true, ['', 'Keys', '']),
    page('beginning', true, ['', 'Other', 'keystone']),
  ];
  function search(query: string) {
    const terms = readQuery(query, {
      languages: ['en'],
      stemmers: [],
      has: text => occursIn(pages, text),
    });
    const scanned = pages.flatMap(each => scanPage(each, terms) ?? []);
    return rankPages(scanned, terms, pages).map(
      hit => hit.page.name + hit.entry.fragment,
    );
  }

  it('puts a page about a word before one that mentions it, and a translation first', () => {
    const found = search('keys');
    expect(found.slice(0, 3).sort()).toEqual([
      'longer title',
      'title',
      'untranslated title',
    ]);
    expect(found.indexOf('title')).toBeLessThan(
      found.indexOf('untranslated title'),
    );
    expect(found.slice(3)).toEqual(['text#how', 'beginning']);
  });

  it.each([
    ['intro rotate', ['text']],
    ['nowhere', []],
    ['hello keystone nowhere rotate', ['text#intro', 'beginning']],
  ])('%s finds %j', (query, names) => {
    expect(search(query)).toEqual(names);
  });
});

describe('IndexReader', () => {
  function read(pieces: string[]) {
    const reader = new IndexReader();
    const entries = pieces.flatMap(piece => reader.push(piece));
    reader.end();
    return entries.map(entry => ({
      location: entry.location,
      ...entry.read(),
    }));
  }

  it('reads the same wherever the file is cut', () => {
    const docs = [
      { location: '', text: 'Write {"location": "x"} and \\', title: '<b>' },
      { location: 'ja/a/#_1', text: '}]', title: '鍵' },
    ];
    fc.assert(
      fc.property(
        fc.constantFrom(0, 2),
        fc.integer({ min: 1, max: 60 }),
        (indent, size) => {
          const file = JSON.stringify(
            { docs, config: { lang: ['en'] } },
            null,
            indent,
          );
          expect(read(file.match(new RegExp(`.{1,${size}}`, 'gs')))).toEqual(
            docs,
          );
        },
      ),
      { seed: 13 },
    );
  });

  it('reads any order of keys, escaped ones, and no key but an entry’s own', () => {
    const file = String.raw`{"other": [{"location": "no/"}], "docs": [
      {"title": "A", "tags": [{"location": "no/"}], "text": "<p>a &lt; b</p>", "location": "a/"},
      {"title": "location", "text": "no/"},
      {"\u006cocation": "b\/", "level": 2, "title": "B", "text": null}
    ], "config": {}}`;
    expect(read([...file])).toEqual([
      { location: 'a/', title: 'A', text: 'a < b' },
      { location: 'b/', title: 'B', text: '' },
    ]);
  });

  it('makes text of Material’s HTML', () => {
    const docs = [
      {
        location: '',
        title: 'A',
        text: '<p>Use <code>&lt;b&gt;</code>.</p><p>Next</p>',
      },
    ];
    expect(
      read([JSON.stringify({ config: { pipeline: [] }, docs })])[0].text,
    ).toBe('Use <b>. Next');
  });

  it('unescapes the headings of MkDocs’ own index, whose text is plain', () => {
    const docs = [
      { location: '', title: 'Q&amp;A &lt;b&gt;', text: '&amp; <b>' },
    ];
    expect(read([JSON.stringify({ config: {}, docs })])[0]).toMatchObject({
      title: 'Q&A <b>',
      text: '&amp; <b>',
    });
  });

  it.each(['<html>', '{"docs":[{"location":"","text":"cut'])(
    'refuses %s',
    file => {
      expect(() => read([file])).toThrow('The search index');
    },
  );
});

it.each([
  ['', '', ''],
  ['.', '', ''],
  ['./#top', '', '#top'],
  ['.well-known/#a#b', '.well-known/', '#a#b'],
])('the location %j is the page %j and %j', (location, path, fragment) => {
  expect(splitLocation(location)).toEqual({ path, fragment });
});
