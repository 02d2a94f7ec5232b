import { alignBlocks } from '../sections/align';
import { Tree } from '../sections/blocks';
import { readBlock } from '../sections/readBlock';
import { Fact, Facts, Lack, NO_LACK } from './facts';

/** Where one side has more items, rows or the like, those that have no partner. */
export function compareCounts<N>(
  original: readonly N[],
  translation: readonly N[],
  tree: Tree<N>,
): Lack<N> {
  if (original.length === translation.length) return NO_LACK;
  const [a, b] = [original, translation].map(nodes =>
    nodes.map(node => readBlock(node, tree)),
  );
  const partners = alignBlocks(a, b);
  const taken = new Set(partners);
  return a.length > b.length
    ? { ...NO_LACK, inOriginal: a.filter((_, i) => partners[i] === undefined) }
    : { ...NO_LACK, inTranslation: b.filter((_, j) => !taken.has(j)) };
}

/** The same for what translators add of their own, such as a note, so that only a lack counts. */
export function compareLacking<N>(
  original: readonly Fact<N>[],
  translation: readonly Fact<N>[],
  tree: Tree<N>,
): Lack<N> {
  const nodesOf = (facts: readonly Fact<N>[]) => facts.map(({ node }) => node);
  return original.length > translation.length
    ? compareCounts(nodesOf(original), nodesOf(translation), tree)
    : NO_LACK;
}

// Material's kinds, by how grave they are. Any other is shown as a note, and may be a translated word.
const GRAVITIES = [
  /\b(?:note|abstract|info|tip|hint|success|check|question|example|quote)\b/,
  /\b(?:warning|caution|attention)\b/,
  /\b(?:danger|error|failure|bug)\b/,
];

const gravityOf = ({ value }: Fact<unknown>) =>
  GRAVITIES.findIndex(kinds => kinds.test(value));

/** The original's admonitions whose partners are of a more or a less grave kind. */
export function compareGravity<N>(
  { admonitions: ours }: Facts<N>,
  { admonitions: theirs }: Facts<N>,
): Lack<N> {
  if (ours.length !== theirs.length) return NO_LACK;
  const inOriginal = ours.filter((each, i) => {
    const [a, b] = [each, theirs[i]].map(gravityOf);
    return a >= 0 && b >= 0 && a !== b;
  });
  return { ...NO_LACK, inOriginal };
}
