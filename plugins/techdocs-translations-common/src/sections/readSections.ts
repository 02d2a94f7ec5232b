import { finish, Steps } from '../steps';
import { headingLevel, listBlocks, Tree } from './blocks';
import { idOf, isNumberedId, isRemnant } from './ids';
import { Block, readBlock } from './readBlock';

/** A heading and the blocks under it, up to the next heading. */
export interface Section<N = unknown> {
  /** Absent for what stands above a page's first heading. */
  heading?: Block<N>;
  /** Empty where there is none. */
  id: string;
  /** The id names the section: it was neither counted up nor cut down to a few of the heading's letters. */
  isNamed: boolean;
  level: number;
  blocks: Block<N>[];
}

export function readSections<N>(article: N, tree: Tree<N>): Section<N>[] {
  return finish(readSectionsInSteps(article, tree));
}

export function* readSectionsInSteps<N>(
  article: N,
  tree: Tree<N>,
): Steps<Section<N>[]> {
  const sections: Section<N>[] = [];
  for (const node of listBlocks(article, tree)) {
    yield;
    const block = readBlock(node, tree);
    const level = headingLevel(tree.tagOf(node));
    if (level)
      sections.push({
        heading: block,
        id: idOf(node, tree),
        isNamed: false,
        level,
        blocks: [],
      });
    else if (sections.length > 0)
      sections[sections.length - 1].blocks.push(block);
    else sections.push({ id: '', isNamed: false, level: 1, blocks: [block] });
  }

  const counts = new Map<string, number>();
  for (const { id } of sections) counts.set(id, (counts.get(id) ?? 0) + 1);
  for (const section of sections) {
    const { id, heading } = section;
    // The first of several headings with the same text has its id by position too.
    const isUnique = counts.get(id) === 1 && !counts.has(`${id}_1`);
    section.isNamed =
      id !== '' &&
      isUnique &&
      !isNumberedId(id) &&
      !isRemnant(id, heading!.text);
  }
  return sections;
}
