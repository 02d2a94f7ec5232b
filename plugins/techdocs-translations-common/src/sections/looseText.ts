import { isContent, listBlocks, Tree } from './blocks';

// What HTML allows in no paragraph.
const BLOCK =
  /^(?:address|article|aside|blockquote|center|details|dialog|div|[dou]l|fieldset|figure|footer|form|h[1-6r]|header|main|nav|p|pre|section|table)$/;

/**
 * The runs of text and inline elements that stand between an article's blocks.
 * Text that follows a code block without a blank line is parsed so. Each run
 * has to be put into a paragraph, or the article's sections are read without it.
 */
export function findLooseText<N>(article: N, tree: Tree<N>): N[][] {
  const blocks = new Set(listBlocks(article, tree));
  const isInline = (node: N) =>
    tree.tagOf(node) === undefined ||
    (blocks.has(node) && !BLOCK.test(tree.tagOf(node)!));

  function listRuns(parent: N): N[][] {
    const runs: N[][] = [[]];
    for (const node of tree.childrenOf(parent)) {
      if (isInline(node)) runs[runs.length - 1].push(node);
      else {
        const isWrapper = !blocks.has(node) && isContent(node, tree);
        runs.push(...(isWrapper ? listRuns(node) : []), []);
      }
    }
    return runs;
  }
  return listRuns(article).filter(run =>
    run.some(node => tree.textOf(node)?.trim()),
  );
}
