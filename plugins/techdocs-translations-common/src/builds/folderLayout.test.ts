import { Build, readBuild } from './build';
import cases from './folderCases.json';
import { findFolderLayout } from './folderLayout';
import { LanguageFolder, parseLanguageList } from './languageList';

const PAGES = ['', 'setup/', 'usage/', 'usage/api/'];

/** The same pages in each folder. */
const copies = (...folders: string[]) =>
  folders.flatMap(folder =>
    PAGES.map(page => (folder ? `${folder}/${page}` : page)),
  );

const show = ({ language, folder }: LanguageFolder) => `${language}=${folder}`;

/** A layout as the annotation would give it, with `+folder` for a mirror. */
function layoutOf(
  docs: Build,
  annotation = '',
  pathHint?: string,
  language?: string,
) {
  const declared = parseLanguageList(annotation).folders;
  const layout = findFolderLayout({
    build: docs,
    language,
    defaultLanguage: 'en',
    declared,
    pathHint,
  });
  if (!layout) return undefined;
  const folders = [layout.original, ...layout.translations].map(show).join(' ');
  return layout.mirror ? `${folders} +${layout.mirror}` : folders;
}

describe('detected folders', () => {
  it.each(cases)('$name', ({ pages, language, layout }) => {
    const files = pages
      .split(' ')
      .map(page =>
        `${page.replace(/(?:^|\/)index$/, '')}/index.html`.replace(/^\//, ''),
      );
    expect(layoutOf(readBuild({ files }), '', '', language) ?? null).toBe(
      layout,
    );
  });

  it('are none without a file list', () => {
    expect(layoutOf({})).toBeUndefined();
  });
});

describe('declared folders', () => {
  it.each<
    [annotation: string, layout: string, pages?: string[], pathHint?: string]
  >([
    ['en, it', 'en= it=it', [...PAGES, 'it/']],
    ['en, zh-Hant=tw', 'en=en zh-Hant=tw', copies('en', 'tw', 'ja')],
    ['en, ja', 'en= ja=ja +en', copies('', 'en', 'ja')],
    ['ja, en', 'ja= en=en +ja', copies('', 'en', 'ja')],
    ['ja, es', 'ja=ja es=es', copies('', 'es', 'ja')],
    ['en, ja=', 'en=en ja=', copies('', 'en')],
    ['en, ja, de', 'en= ja=ja de=de', copies('', 'ja')],
    ['en, ja', 'en=en ja=ja', undefined, 'en/setup/'],
    ['en, ja', 'en= ja=ja', undefined, 'english/'],
  ])('turn "%s" into "%s"', (...[annotation, layout, pages, pathHint]) => {
    expect(layoutOf({ pages }, annotation, pathHint)).toBe(layout);
  });

  it('come before recorded ones, which come before detected ones', () => {
    const docs = {
      pages: copies('', 'ja', 'de', 'fr'),
      languages: [
        { language: 'en', folder: '' },
        { language: 'de', folder: 'de' },
        { language: 'ko' },
      ],
    };
    expect(layoutOf(docs)).toBe('en= de=de');
    expect(layoutOf(docs, 'en, fr')).toBe('en= fr=fr');
  });

  it.each<[text: string, folders: string, faults: string[]]>([
    [' en ,zh_CN, zh-Hant = /tw/ ,', 'en=en zh-CN=zh_CN zh-Hant=tw', []],
    ['en, german, ja', 'en=en ja=ja', ['"german" is not a language tag.']],
    ['en, ja=..', 'en=en', ['".." has a . or .. segment.']],
    ['en, ja, jp', 'en=en ja=ja', ['"ja" is listed twice.']],
    ['english, ja', '', ['"english" is not a language tag.']],
  ])('are read from %j', (text, folders, faults) => {
    const parsed = parseLanguageList(text);
    expect(parsed.folders.map(show).join(' ')).toBe(folders);
    expect(parsed.faults.map(fault => fault.message)).toEqual(faults);
  });
});
