export const LANGUAGES = [
  'en',
  'ar',
  'de',
  'es',
  'fr',
  'it',
  'ja',
  'ko',
  'pt',
  'zh',
];

/** The metadata of a build in ten languages, in which one page in five is a copy. */
export function buildOf(pageCount: number) {
  const pages = [
    '',
    ...Array.from(
      { length: pageCount - 1 },
      (_, i) => `part-${i % 50}/page-${i}/`,
    ),
  ];
  const folders = ['', ...LANGUAGES.slice(1)];
  return {
    files: folders.flatMap(folder =>
      pages.map(page => `${folder && `${folder}/`}${page}index.html`),
    ),
    translations: {
      version: 1,
      pages,
      languages: LANGUAGES.map((language, i) => ({
        language,
        folder: folders[i],
        status: i > 0 ? 'ttocu'.repeat(pageCount / 5) : undefined,
      })),
    },
  };
}
