import {
  alignBlocks,
  alignSections,
  isNumberedId,
  placeOfUnpaired,
  readSections,
} from 'backstage-plugin-techdocs-translations-common';
import { Arrival } from '../../reader/arrival';
import {
  blocksOf,
  DOM,
  findById,
  findPlace,
  startOf,
} from '../../reader/place';
import type { Departure } from './useDeparture';

const ABOVE_NOTICE_PX = 16;

/** Where the passage that a reader left is in another language, and the id that names it there. */
export function findLanding(
  departure: Departure,
  article: HTMLElement,
): Arrival & { id: string } {
  const { index, offset, isLoose, anchor = '', siteId } = departure;
  const left = blocksOf(departure.article)[index];
  const at = (node: Node, where: number) => ({
    index: blocksOf(article).indexOf(node as HTMLElement),
    offset: where,
    isLoose,
  });

  const [from, to] = [departure.article, article].map(root =>
    readSections<Node>(root, DOM),
  );
  const i = from.findIndex(
    ({ heading, blocks }) =>
      heading?.node === left || blocks.some(({ node }) => node === left),
  );
  const isOwnAnchor = anchor !== from[i].id && !isNumberedId(anchor);
  const sameAnchor = isOwnAnchor && findById(article, anchor);
  if (sameAnchor)
    return {
      id: anchor,
      place: { ...findPlace(article, sameAnchor)!, offset: 0, isLoose },
    };

  const partners = alignSections(from, to);
  const partner = to[partners[i] ?? -1];
  if (partner) {
    const block = from[i].blocks.findIndex(({ node }) => node === left);
    const paired =
      block < 0
        ? partner.heading
        : partner.blocks[alignBlocks(from[i], partner)[block] ?? -1];
    return {
      id: partner.id,
      place: paired ? at(paired.node, offset) : at(startOf(partner), 0),
    };
  }
  if (!from[i].heading) return { id: '' };

  const next = to[placeOfUnpaired(partners, i)];
  return {
    id: '',
    place: next
      ? at(startOf(next), ABOVE_NOTICE_PX)
      : { index: -1, offset: ABOVE_NOTICE_PX, isLoose },
    gap: { title: from[i].heading.text, id: from[i].id, siteId },
  };
}
