/** How to walk a parsed page, be it the browser's DOM or a parser's tree. */
export interface Tree<N> {
  /** In lower case. Undefined for what is no element. */
  tagOf(node: N): string | undefined;
  /** Undefined for what is no text node. */
  textOf(node: N): string | undefined;
  childrenOf(node: N): Iterable<N>;
  attributeOf(node: N, name: string): string | undefined;
}

/** The class of all that the plugin adds to a page. */
export const ADDED_CLASS = 'techdocs-translations-added';

const NOT_CONTENT =
  /(?:^| )(?:techdocs-translations-added|headerlink|linenos|md-content__button|md-source-file|md-clipboard)(?: |$)/;
const WHOLE_BLOCK = /admonition|tabbed|grid|footnote/;

export function headingLevel(tag = ''): number {
  return /^h[1-6]$/.test(tag) ? Number(tag[1]) : 0;
}

export function isContent<N>(node: N, tree: Tree<N>): boolean {
  const tag = tree.tagOf(node);
  return (
    tag !== undefined &&
    !/^(?:script|style|button|svg)$/.test(tag) &&
    !NOT_CONTENT.test(tree.attributeOf(node, 'class') ?? '')
  );
}

/** The headings and blocks of an article, in order. A wrapper around headings is looked through. */
export function listBlocks<N>(article: N, tree: Tree<N>): N[] {
  return [...tree.childrenOf(article)].flatMap(node => {
    if (!isContent(node, tree)) return [];
    const isWrapper =
      /^(?:div|section|article|header|main)$/.test(tree.tagOf(node)!) &&
      !WHOLE_BLOCK.test(tree.attributeOf(node, 'class') ?? '');
    const inside = isWrapper ? listBlocks(node, tree) : [];
    return inside.some(child => headingLevel(tree.tagOf(child)))
      ? inside
      : [node];
  });
}
