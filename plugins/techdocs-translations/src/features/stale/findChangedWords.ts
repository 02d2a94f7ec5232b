import {
  ChangedWords,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { elementsOf } from '../../reader/place';
import { Highlight, textsIn } from './highlight';

// The build leaves out punctuation and markup.
const BETWEEN_WORDS = '[^\\p{L}\\p{N}]*?';

const toPattern = (words: string) =>
  words
    .split(' ')
    .map(word =>
      word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/,/g, ', ?'),
    )
    .join(BETWEEN_WORDS);

/** Where the added words are in a text, or would be if there are none. */
function locate(
  { after, added }: ChangedWords,
  text: string,
  from: number,
): [number, number] | undefined {
  const lead = after && toPattern(after) + (added && BETWEEN_WORDS);
  const pattern = new RegExp(`(${lead})${toPattern(added)}`, 'giu');
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  if (match)
    return [match.index + match[1].length, match.index + match[0].length];
  // What leads up to them may not be on the page, as an image's description is not.
  const alone = added
    ? [...text.matchAll(new RegExp(toPattern(added), 'giu'))]
    : [];
  return alone.length === 1
    ? [alone[0].index, alone[0].index + alone[0][0].length]
    : undefined;
}

/** Finds in the built page the words that a build has seen change in its source. Those that it does not show are left out. */
export function findChangedWords(
  sections: readonly Section<Node>[],
  words: readonly ChangedWords[],
): Highlight[] {
  if (words.length === 0) return [];
  let text = '';
  const blocks = elementsOf(sections).map(node => {
    const start = text.length;
    text += `${textsIn(node)
      .map(({ data }) => data)
      .join('')}\n`;
    return { node, start, end: text.length - 1 };
  });

  let from = 0;
  return words.flatMap(place => {
    const range = locate(place, text, from);
    if (!range) return [];
    from = Math.max(range[0] - place.after.length * 2, 0);
    return blocks
      .filter(({ start, end }) => start <= range[1] && end >= range[0])
      .map(({ node, start }, i) => ({
        node,
        range: [range[0] - start, range[1] - start] as [number, number],
        removed: i === 0 ? place.removed : undefined,
      }));
  });
}
