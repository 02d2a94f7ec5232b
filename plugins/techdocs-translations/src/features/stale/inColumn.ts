import {
  ADDED,
  isContent,
  Spot,
} from 'backstage-plugin-techdocs-translations-common';
import type { OtherPage } from '../../reader/borrow';
import { lenders } from '../../reader/lenders';
import { DOM, elementsOf } from '../../reader/place';
import { textsIn } from './highlight';
import { HIGHLIGHT } from './markStyle';

/** For each block of a page, its copy in the second column. */
function findCopies(article: Element, page: OtherPage): Map<Node, Element> {
  const blocks = elementsOf(page.sections);
  const copies = new Map<Node, Element>();
  for (const copy of article.querySelectorAll(`[${ADDED}]`)) {
    const lender = lenders.get(copy);
    if (lender?.siteId !== page.alternate.id) continue;
    // That column has read the same page for itself.
    const position = elementsOf(lender.sections).indexOf(
      lender.block as HTMLElement,
    );
    copies.set(blocks[position], copy);
  }
  return copies;
}

const partsOf = ({ children }: Element) =>
  [...children].filter(
    child => isContent(child, DOM) && !child.matches(`mark[${HIGHLIGHT}]`),
  );

function findTwin(
  element: Element,
  copies: Map<Node, Element>,
): Element | undefined {
  const parent = element.parentElement;
  if (copies.has(element) || !parent) return copies.get(element);
  const around = findTwin(parent, copies);
  const twin = around && partsOf(around)[partsOf(parent).indexOf(element)];
  return twin?.localName === element.localName ? twin : undefined;
}

/** The same spot as some characters of an element, since a copy's text may be cut into other nodes. */
function toElementSpot({ node, range }: Spot<Node>): Spot<Element> {
  if (node instanceof Element) return { node, range };
  const parent = node.parentElement!;
  const texts = textsIn(parent);
  const before = texts
    .slice(0, texts.indexOf(node as Text))
    .reduce((sum, { length }) => sum + length, 0);
  const [start, end] = range ?? [0, (node as Text).length];
  return { node: parent, range: [before + start, before + end] };
}

/** Where some spots of another page are in the second column. None while that shows a third language. */
export function toColumnSpots(
  spots: readonly Spot<Node>[],
  page: OtherPage,
  article: Element,
): Spot<Node>[] {
  const copies = findCopies(article, page);
  return spots.map(toElementSpot).flatMap(({ node, range }) => {
    const twin = findTwin(node, copies);
    return twin ? [{ node: twin, range }] : [];
  });
}
