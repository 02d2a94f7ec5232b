import { readSitefiles } from './readSitefiles';
import { findSlips } from './slips';

function slipsOf(translation: object, original: object = {}) {
  const { sites, problems } = readSitefiles([
    { id: 'en', language: 'en', url: 'https://a.example/sdk', ...original },
    {
      id: 'it',
      language: 'it',
      url: 'https://a.example/it/sdk',
      origin: 'en',
      rules: '* > *',
      ...translation,
    },
  ]);
  expect(problems).toEqual([]);
  return findSlips(sites[1], sites[0]).map(
    ({ path, message }) => `${path.join('.')}: ${message}`,
  );
}

it.each([
  [{ language: 'ua' }, /^language: No language is known by the tag "ua"/],
  [{ rules: '*->*' }, /^rules.0: .*beside the arrow/],
  [{ rules: 'a/*<=b/*' }, /^rules.0: .*beside the arrow/],
  [{ url: 'https://a.example/sdk/' }, /^rules.0: .*its origin's address/],
  [{ rules: '/sdk/* > /it/sdk/*' }, /^rules.0: .*repeats the path/],
  [
    { url: 'https://it.example', rules: 'sdk/* > *' },
    /^rules.0: .*repeats the path/,
  ],
  [
    { url: null, entity: 'sdk-it', rules: ['a/ > b/', 'c.md > d.md'] },
    /^rules.1: .*Markdown source/,
  ],
])('finds the slip in %j', (translation, slip) => {
  expect(slipsOf(translation)).toEqual([expect.stringMatching(slip)]);
});

it.each([
  { language: 'kab' },
  { language: 'qaa' },
  { rules: '*- > *' },
  { rules: '* > * | replace:a:->' },
  { url: 'https://a.example/sdk', rules: '*.html > *.it.html' },
  { url: 'https://a.example/sdk', rules: '* > *?hl=it' },
  { rules: 'sdk/* > kit/*' },
  { rules: '*.md > *.md' },
  { url: 'https://it.example', rules: 'sd%6B/* > *' },
])('finds none in %j', translation => {
  expect(slipsOf(translation)).toEqual([]);
});
