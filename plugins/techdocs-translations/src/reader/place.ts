import {
  idOf,
  listBlocks,
  Section,
  Tree,
} from 'backstage-plugin-techdocs-translations-common';

export const DOM: Tree<Node> = {
  tagOf: node => (node as Element).localName,
  textOf: node =>
    node.nodeType === Node.TEXT_NODE ? node.nodeValue! : undefined,
  childrenOf: node => node.childNodes,
  attributeOf: (node, name) =>
    (node as Element).getAttribute(name) ?? undefined,
};

/** A block, and where it stands in the window. */
export interface Place {
  /** Among the article's blocks. */
  index: number;
  /** In pixels below the top of the window. Where it is negative, the share of the block that has scrolled past. */
  offset: number;
  /** Near the end of a page, it need not reach that offset. */
  isLoose?: boolean;
}

// Less than a line of a block is not where the reader is.
const LEAST_VISIBLE_PX = 20;

export function blocksOf(article: HTMLElement): HTMLElement[] {
  return listBlocks(article, DOM) as HTMLElement[];
}

export const startOf = ({ heading, blocks }: Section<Node>) =>
  (heading ?? blocks[0]).node as HTMLElement;

export function findById(
  article: HTMLElement,
  id: string,
): Element | undefined {
  return [...article.querySelectorAll('[id],h1,h2,h3,h4,h5,h6')].find(
    element => id && idOf(element, DOM) === id,
  );
}

/** The place of the block that holds an element, or else of the one at the top of the window. */
export function findPlace(
  article: HTMLElement,
  element?: Element,
): Place | undefined {
  const blocks = blocksOf(article);
  const index = blocks.findIndex(block =>
    element
      ? block.contains(element)
      : block.getBoundingClientRect().bottom > LEAST_VISIBLE_PX,
  );
  if (index < 0) return undefined;
  const { top, height } = blocks[index].getBoundingClientRect();
  return { index, offset: top < 0 ? top / height : top };
}
