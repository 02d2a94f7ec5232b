import { Fact, Facts, Lack, NO_LACK, Spot } from './facts';
import { NameCheck } from './ownWords';
import {
  Code,
  findOwnLines,
  isSameCode,
  isTranslatedText,
  readCode,
} from './sameCode';

type CodeBlock<N> = Fact<N> & Code;

const textOf = ({ code }: Facts<unknown>) =>
  code.map(({ value }) => value).join('\0');

const readBlocks = <N>({ code }: Facts<N>): CodeBlock<N>[] =>
  code.map(block => ({ ...block, ...readCode(block.value) }));

/** The lines of some blocks that are in none of some others. */
const spotsIn = <N>(blocks: CodeBlock<N>[], others: Code[]): Spot<N>[] =>
  blocks.flatMap(block =>
    findOwnLines(block, others).map(range => ({ node: block.node, range })),
  );

/** The blocks of code that just one side has. Where a block has only lost lines, just the translation has a spot. */
export function compareCode<N>(
  original: Facts<N>,
  translation: Facts<N>,
  isTranslatedName: NameCheck,
): { isLacking: boolean; lack: Lack<N> } {
  if (textOf(original) === textOf(translation))
    return { isLacking: false, lack: NO_LACK };

  const [ours, theirs] = [original, translation].map(readBlocks);
  const onlyOurs = ours.filter(
    a => !theirs.some(b => isSameCode(a, b, isTranslatedName)),
  );
  const onlyTheirs = theirs.filter(
    b => !ours.some(a => isSameCode(a, b, isTranslatedName)),
  );
  // Each stands for one block of the original, and nothing tells for which.
  const texts = onlyTheirs.filter(b => ours.some(a => isTranslatedText(a, b)));
  const lacked = onlyOurs.length > texts.length ? onlyOurs : [];
  const added = onlyTheirs.filter(block => !texts.includes(block));

  const spots: Lack<N> = {
    inOriginal: spotsIn(lacked, added),
    inTranslation: spotsIn(added, lacked),
  };
  const hasSpots = spots.inOriginal.length + spots.inTranslation.length > 0;
  return {
    isLacking: lacked.length > 0,
    // Blocks that differ only in their order or their indentation are shown whole.
    lack: hasSpots ? spots : { inOriginal: lacked, inTranslation: added },
  };
}
