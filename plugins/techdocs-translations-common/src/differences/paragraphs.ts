import { alignBlocks } from '../sections/align';
import { Block, lengthOf } from '../sections/readBlock';
import { Lack, NO_LACK } from './facts';

// Translators drop a short lead-in, such as "For example:".
const LEAST_LENGTH = 30;
const BETWEEN_SENTENCES = /[.:!?।؟]\s|[。：！？](?!$)/;

const countSentences = (blocks: readonly Block[]) =>
  blocks.flatMap(({ text }) => text.split(BETWEEN_SENTENCES)).length;

const isShown = ({ kind, text }: Block) => kind !== 'p' || text !== '';

/**
 * The original's paragraphs that the translation has neither by themselves nor
 * joined to the blocks around them, which would then be longer or hold more sentences.
 * `stretch` is the length of the whole translation, as a share of its original's.
 */
export function compareParagraphs<N>(
  original: readonly Block<N>[],
  translation: readonly Block<N>[],
  stretch: number,
): Lack<N> {
  const ours = original.filter(isShown);
  const theirs = translation.filter(isShown);
  if (ours.length <= theirs.length) return NO_LACK;

  const partners = alignBlocks(ours, theirs);
  const paired = [...ours.keys()].filter(i => partners[i] !== undefined);
  const unpaired = theirs.filter((_, j) => !partners.includes(j));

  function isJoined(paragraph: Block<N>, position: number): boolean {
    const before = paired.filter(i => i < position).slice(-1);
    const after = paired.filter(i => i > position).slice(0, 1);
    const around = [...before, ...after];
    const here = around.map(i => ours[i]);
    const there = [...around.map(i => theirs[partners[i]!]), ...unpaired];
    const surplus = lengthOf(there) / stretch - lengthOf(here);
    return (
      surplus > paragraph.text.length / 2 ||
      countSentences(there) > countSentences(here)
    );
  }
  const inOriginal = ours.filter(
    (block, i) =>
      partners[i] === undefined &&
      block.kind === 'p' &&
      block.text.length >= LEAST_LENGTH &&
      !isJoined(block, i),
  );
  return { ...NO_LACK, inOriginal };
}
