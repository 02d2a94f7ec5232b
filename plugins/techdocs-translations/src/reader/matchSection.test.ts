import { matchSection } from './matchSection';

/** `#title ##_1` is two headings. An id that starts with `_` is generated. */
function outline(text: string) {
  return text
    .split(' ')
    .filter(Boolean)
    .map(heading => {
      const id = heading.replace(/^#+/, '');
      return {
        id,
        level: heading.length - id.length,
        isNamed: !id.startsWith('_'),
      };
    });
}

const TOP = undefined;

it.each([
  ['a shared id', '#t ##setup ##usage', '#_1 ##_2 ##usage', 'usage', 'usage'],
  [
    'a shared id, where sections were moved',
    '#t ##a ##b',
    '#_1 ##b ##a',
    'a',
    'a',
  ],
  [
    'position, with generated ids',
    '#t ##setup ##usage',
    '#_1 ##_2 ##_3',
    'usage',
    '_3',
  ],
  [
    'position, with translated ids',
    '#t ##setup ##usage',
    '#題 ##設定 ##使い方',
    'usage',
    '使い方',
  ],
  [
    'position, from a generated id',
    '#_1 ##_2 ##_3',
    '#t ##setup ##usage',
    '_2',
    'setup',
  ],
  [
    'position, at depth',
    '#t ##a ###b ###c ##d',
    '#_1 ##_2 ###_3 ###_4 ##_5',
    'c',
    '_4',
  ],
  ['position, on pages with no title', '##a ##b', '##_1 ##_2', 'b', '_2'],
  [
    'position, and not an equal generated id',
    '#_1 ##_2 ##_3',
    '#t ##_1 ##_2',
    '_2',
    '_1',
  ],
  [
    'position between shared ids',
    '#t ##a ##api ##b ##faq',
    '#_1 ##api ##_2 ##faq',
    'b',
    '_2',
  ],
  [
    'position, where only the subsections differ',
    '#t ##api ##b ###c',
    '#_1 ##api ##_2',
    'b',
    '_2',
  ],
  [
    'the enclosing section, where a subsection is missing',
    '#t ##api ###b ###c',
    '#_1 ##api ###_2',
    'c',
    'api',
  ],
  [
    'the enclosing section, found by position',
    '#t ##a ###b ###c',
    '#_1 ##_2 ###_3',
    'b',
    '_2',
  ],
  [
    'a shared id inside an uncertain section',
    '#t ##a ###cli ##b',
    '#_1 ##_2 ###cli',
    'cli',
    'cli',
  ],
  [
    'the top, where a section is missing',
    '#t ##a ##b ##c',
    '#_1 ##_2 ##_3',
    'b',
    TOP,
  ],
  [
    'the top, where a section was added',
    '#t ##a ##b',
    '#_1 ##_2 ##_3 ##_4',
    'b',
    TOP,
  ],
  [
    'the top, where as many sections differ in shape',
    '#t ##a ###x ##b',
    '#_1 ##_2 ##_3 ###_4',
    'a',
    TOP,
  ],
  [
    'the top, where a shared id shows a move',
    '#t ##a ###cli ##b ###y',
    '#_1 ##_2 ###_3 ##_4 ###cli',
    'a',
    TOP,
  ],
  [
    'the top, where the neighbours changed places',
    '#t ##x ##a ##y',
    '#_1 ##y ##_2 ##x',
    'a',
    TOP,
  ],
  ['the top, where the levels differ', '#t ##a', '#_1 ###_2', 'a', TOP],
  ['the top, on a page with no headings', '#t ##a', '', 'a', TOP],
  ['the top, from above the first heading', '#t', '#t', 'intro', TOP],
])('lands by %s', (_, from, to, id, expected) => {
  const index = outline(from).findIndex(heading => heading.id === id);
  expect(matchSection(outline(from), outline(to), index)?.id).toBe(expected);
});
