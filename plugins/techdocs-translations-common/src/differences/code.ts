import { Fact, Facts, Lack, Spot } from './facts';
import { NameCheck } from './ownWords';
import { findOwnLines, isSameCode } from './sameCode';

const unmatched = <N>(some: Fact<N>[], isMatched: (text: string) => boolean) =>
  some.filter(({ value }) => !isMatched(value));

/** The lines of a block that are in none of some others. */
function spotsIn<N>({ node, value }: Fact<N>, others: Fact<N>[]): Spot<N>[] {
  const rest = others.map(other => other.value).join('\n');
  return findOwnLines(value, rest).map(range => ({ node, range }));
}

/** The blocks of code that just one side has. Where a block has only lost lines, just the translation has a spot. */
export function compareCode<N>(
  original: Facts<N>,
  translation: Facts<N>,
  isTranslatedName: NameCheck,
) {
  const lacked = unmatched(original.code, code =>
    translation.code.some(({ value }) =>
      isSameCode(code, value, isTranslatedName),
    ),
  );
  const added = unmatched(translation.code, code =>
    original.code.some(({ value }) =>
      isSameCode(value, code, isTranslatedName),
    ),
  );
  const spots: Lack<N> = {
    inOriginal: lacked.flatMap(block => spotsIn(block, added)),
    inTranslation: added.flatMap(block => spotsIn(block, lacked)),
  };
  const hasSpots = spots.inOriginal.length + spots.inTranslation.length > 0;
  return {
    isLacking: lacked.length > 0,
    // Blocks that differ only in their order or their indentation are shown whole.
    lack: hasSpots ? spots : { inOriginal: lacked, inTranslation: added },
  };
}
