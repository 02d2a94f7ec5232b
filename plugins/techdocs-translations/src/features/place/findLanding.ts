import {
  alignBlocks,
  alignSections,
  isNumberedId,
  placeOfUnpaired,
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { Arrival } from '../../reader/arrival';
import { choiceIn, FOLD, listFolds } from '../../reader/folds';
import {
  areFolds,
  carryChoice,
  Pair,
  pairDeeply,
  pairParts,
} from '../../reader/pairParts';
import {
  DOM,
  elementsOf,
  findById,
  findChain,
  startOf,
  toPlace,
} from '../../reader/place';
import type { Spot } from './placeToKeep';
import type { Departure } from './useDeparture';

const ABOVE_NOTICE_PX = 16;

type Sections = Section<Node>[];
type Landing = Arrival & { id: string };
/** `pair` is the block that was being read, and its partner. */
type Found = Landing & { pair?: Pair };

const NOWHERE: Found = { id: '' };

/** The headings and blocks of two paired sections that are pairs. */
function pairBlocks(from: Section<Node>, to: Section<Node>): Pair[] {
  const partners = alignBlocks(from.blocks, to.blocks);
  return [
    [from.heading, to.heading],
    ...from.blocks.map((block, i) => [block, to.blocks[partners[i] ?? -1]]),
  ].flatMap(([a, b]) => (a && b ? [[a.node, b.node] as Pair] : []));
}

/** The blocks that hold tabs or details, with their partners. */
function pairFoldingBlocks(from: Sections, to: Sections): Pair[] {
  const hasFolds = (block: Element) =>
    block.matches(FOLD) || block.querySelector(FOLD);
  const partners = elementsOf(from).some(hasFolds)
    ? alignSections(from, to)
    : [];
  return partners
    .flatMap((j, i) =>
      j !== undefined && elementsOf([from[i]]).some(hasFolds)
        ? pairBlocks(from[i], to[j])
        : [],
    )
    .filter(([block]) => hasFolds(block));
}

/** The partners of a chain, as far down as it has them. In place of a part without one comes the next that has. */
function follow(
  pair: Pair,
  [part, ...inner]: HTMLElement[],
): { chain: HTMLElement[]; isExact: boolean } {
  if (!part) return { chain: [pair[1]], isExact: true };
  const pairs = pairParts(pair);
  const own = pairs.find(([each]) => each === part);
  if (own) {
    const { chain, isExact } = follow(own, inner);
    return { chain: [pair[1], ...chain], isExact };
  }
  const next = pairs.find(
    ([each]) =>
      part.compareDocumentPosition(each) === Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const isTab = pair[0].matches('.tabbed-set');
  const near = isTab ? undefined : (next ?? pairs[pairs.length - 1]);
  return { chain: near ? [pair[1], near[1]] : [pair[1]], isExact: false };
}

function findSpot(
  { chain: [shown, ...parts], offset, isLoose, anchor = '', lender }: Spot,
  { siteId, from, to }: { siteId: string; from: Sections; to: Sections },
  article: HTMLElement,
): Found {
  const at = (chain: HTMLElement[], where: number) => ({
    ...toPlace(article, chain, where),
    isLoose,
  });
  const left = (lender?.block ?? shown) as HTMLElement;
  const i = from.findIndex(section => elementsOf([section]).includes(left));
  const isOwnAnchor = anchor !== from[i].id && !isNumberedId(anchor);
  const sameAnchor = isOwnAnchor && findById(article, anchor);
  const toAnchor = sameAnchor && findChain(article, sameAnchor);
  if (toAnchor) return { id: anchor, place: at(toAnchor, 0) };

  const partners = alignSections(from, to);
  const partner = to[partners[i] ?? -1];
  if (partner) {
    const [, paired] =
      pairBlocks(from[i], partner).find(([block]) => block === left) ?? [];
    if (!paired) return { id: partner.id, place: at([startOf(partner)], 0) };
    const pair: Pair = [shown, paired];
    const { chain, isExact } = follow(pair, parts);
    return { id: partner.id, place: at(chain, isExact ? offset : 0), pair };
  }
  const { heading, id } = from[i];
  if (!heading) return NOWHERE;

  const next = to[placeOfUnpaired(partners, i)];
  return {
    id: '',
    place: next
      ? at([startOf(next)], ABOVE_NOTICE_PX)
      : { index: -1, offset: ABOVE_NOTICE_PX, isLoose },
    gap: { title: heading.text, id, siteId },
  };
}

/** Where the passage that a reader left is in another language, the id that names it there, and what to show in its tabs and details. */
export function findLanding(
  { spot, siteId, article: left, choices: chosen }: Departure,
  article: HTMLElement,
): Landing {
  const [own, to] = [left, article].map(root => readSections<Node>(root, DOM));
  const lender = spot?.lender;
  const pages = {
    siteId: lender?.siteId ?? siteId,
    from: lender?.sections ?? own,
    to,
  };
  const { pair, ...landing } = spot ? findSpot(spot, pages, article) : NOWHERE;
  // The block that was being read comes last, since it may have been another page's.
  const pairs = [...pairFoldingBlocks(own, to), ...(pair ? [pair] : [])];
  const carried = new Map<Element, number | undefined>(
    pairs
      .flatMap(pairDeeply)
      .filter(areFolds)
      .map(folds => [folds[1], carryChoice(folds, chosen.get(folds[0]))]),
  );
  const choices = listFolds(article).map(
    fold => carried.get(fold) ?? choiceIn(fold),
  );
  return { ...landing, choices };
}
