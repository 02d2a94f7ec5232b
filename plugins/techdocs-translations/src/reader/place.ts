import {
  blocksIn,
  idOf,
  listBlocks,
  listParts,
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

/** A block or a part of one, and where it stands in the window. */
export interface Place {
  /** Among the article's blocks. */
  index: number;
  /** Down to the part: at each level, its position among the parts. */
  path?: number[];
  /** In pixels below the top of the window. Where it is negative, the share of it that has scrolled past. */
  offset: number;
  /** Near the end of a page, it need not reach that offset. */
  isLoose?: boolean;
}

// Less than a line of a block is not where the reader is.
const LEAST_VISIBLE_PX = 20;
// A part that begins lower than this has other text of its block above it.
const NEAR_TOP_PX = 56;

export function blocksOf(article: HTMLElement): HTMLElement[] {
  return listBlocks(article, DOM) as HTMLElement[];
}

export const partsOf = (block: Element) =>
  listParts<Node>(block, DOM) as HTMLElement[];

/** The headings and blocks of some sections. */
export function elementsOf(sections: readonly Section<Node>[]): HTMLElement[] {
  return blocksIn(sections).map(({ node }) => node as HTMLElement);
}

export const startOf = ({ heading, blocks }: Section<Node>) =>
  (heading ?? blocks[0]).node as HTMLElement;

export function findById(
  article: HTMLElement,
  id: string,
): HTMLElement | undefined {
  return [
    ...article.querySelectorAll<HTMLElement>('[id],h1,h2,h3,h4,h5,h6'),
  ].find(element => id && idOf(element, DOM) === id);
}

/** False in a tab that is not chosen, and in closed details. */
export const isLaidOut = (element: Element) =>
  element.checkVisibility?.() ?? true;

export const topOf = (element: Element) => element.getBoundingClientRect().top;

export const isStillAhead = (element: Element) =>
  element.getBoundingClientRect().bottom > LEAST_VISIBLE_PX;

export function offsetOf(element: Element): number {
  const { top, height } = element.getBoundingClientRect();
  return top < 0 ? top / height : top;
}

/** A block, then its parts down to the one that holds an element, or else to the one at the top of the window. */
export function chainFrom(block: HTMLElement, target?: Element): HTMLElement[] {
  const part = partsOf(block)
    .filter(isLaidOut)
    .find(each => (target ? each.contains(target) : isStillAhead(each)));
  const isReached =
    part && (target || (topOf(block) < 0 && topOf(part) < NEAR_TOP_PX));
  return isReached ? [block, ...chainFrom(part, target)] : [block];
}

/** The chain to an element of an article, or else to what is at the top of the window. */
export function findChain(article: HTMLElement, target?: Element) {
  const blocks = blocksOf(article);
  const block = target
    ? blocks.find(each => each.contains(target))
    : (blocks.find(isStillAhead) ??
      blocks.filter(each => topOf(each) < 0).pop());
  return block && chainFrom(block, target);
}

export function toPlace(
  article: HTMLElement,
  [block, ...parts]: readonly HTMLElement[],
  offset: number,
): Place {
  return {
    index: blocksOf(article).indexOf(block),
    path: parts.map((part, i) => partsOf(parts[i - 1] ?? block).indexOf(part)),
    offset,
  };
}

export function elementAt(
  article: HTMLElement,
  { index, path = [] }: Place,
): HTMLElement | undefined {
  const block = blocksOf(article)[index];
  return block && path.reduce((at, step) => partsOf(at)[step] ?? at, block);
}

/** The place of what is at the top of the window. */
export function findPlace(article: HTMLElement): Place | undefined {
  const chain = findChain(article);
  return chain && toPlace(article, chain, offsetOf(chain[chain.length - 1]));
}
