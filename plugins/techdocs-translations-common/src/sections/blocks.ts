import type { Block } from './readBlock';
import type { Section } from './readSections';

/** How to walk a parsed page, be it the browser's DOM or a parser's tree. */
export interface Tree<N> {
  /** In lower case. Undefined for what is no element. */
  tagOf(node: N): string | undefined;
  /** Undefined for what is no text node. */
  textOf(node: N): string | undefined;
  childrenOf(node: N): Iterable<N>;
  attributeOf(node: N, name: string): string | undefined;
}

/** The attribute of all that the plugin adds to a page. A class would cost a table its styles. */
export const ADDED = 'data-translations-added';

const NOT_CONTENT =
  /(?:^| )(?:headerlink|linenos|md-content__button|md-source-file|md-clipboard)(?: |$)/;
const WHOLE_BLOCK = /admonition|tabbed|grid|footnote/;
const PART =
  /^(?:p|li|tr|d[ltd]|[ou]l|pre|table|blockquote|details|div|figure|h[1-6])$/;

export function headingLevel(tag = ''): number {
  return /^h[1-6]$/.test(tag) ? Number(tag[1]) : 0;
}

export function isContent<N>(node: N, tree: Tree<N>): boolean {
  const tag = tree.tagOf(node);
  return (
    tag !== undefined &&
    !/^(?:script|style|button|svg)$/.test(tag) &&
    tree.attributeOf(node, ADDED) === undefined &&
    !NOT_CONTENT.test(tree.attributeOf(node, 'class') ?? '')
  );
}

/** The headings and blocks of an article, in order. A wrapper around headings is looked through. */
export function listBlocks<N>(article: N, tree: Tree<N>): N[] {
  return [...tree.childrenOf(article)].flatMap(node => {
    // Zensical begins each article with an empty anchor.
    if (!isContent(node, tree) || tree.attributeOf(node, 'id') === '__skip')
      return [];
    const isWrapper =
      /^(?:div|section|article|header|main)$/.test(tree.tagOf(node)!) &&
      !WHOLE_BLOCK.test(tree.attributeOf(node, 'class') ?? '');
    const inside = isWrapper ? listBlocks(node, tree) : [];
    return inside.some(child => headingLevel(tree.tagOf(child)))
      ? inside
      : [node];
  });
}

/** What a block is made of, one level down: its items, its rows, its tabs or its own blocks. */
export function listParts<N>(block: N, tree: Tree<N>): N[] {
  if (tree.tagOf(block) === 'pre') return [];
  return [...tree.childrenOf(block)].flatMap(node => {
    if (!isContent(node, tree)) return [];
    const tag = tree.tagOf(node)!;
    const classes = tree.attributeOf(node, 'class') ?? '';
    if (/^t(?:head|body|foot)$/.test(tag) || classes === 'tabbed-content')
      return listParts(node, tree);
    return PART.test(tag) && classes !== 'tabbed-labels' ? [node] : [];
  });
}

/** The headings and blocks of some sections. */
export function blocksIn<N>(sections: readonly Section<N>[]): Block<N>[] {
  return sections.flatMap(({ heading, blocks }) =>
    heading ? [heading, ...blocks] : blocks,
  );
}
