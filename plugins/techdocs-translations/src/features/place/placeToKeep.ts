import {
  ADDED,
  decodeFragment,
} from 'backstage-plugin-techdocs-translations-common';
import { Lender, lenders } from '../../reader/lenders';
import { Content, hasBeenSeen } from '../../reader/content';
import {
  blocksOf,
  chainFrom,
  findById,
  findChain,
  isStillAhead,
  offsetOf,
  topOf,
} from '../../reader/place';

/** Where a reader is in the page that they leave. */
export interface Spot {
  /** A block, then its parts down to the one that is being read. */
  chain: HTMLElement[];
  offset: number;
  isLoose?: boolean;
  /** The fragment, where the reader was at its target. */
  anchor?: string;
  /** Where the block is another page's, such as a section that the translation lacks. */
  lender?: Lender;
}

function toSpot(chain: HTMLElement[]): Spot {
  const offset = offsetOf(chain[chain.length - 1]);
  return { chain, offset, lender: lenders.get(chain[0]) };
}

/** The first block of another page that is still ahead, if it comes before the page's own. */
function findBorrowed(article: HTMLElement, own: Element): Spot | undefined {
  const ownTop = isStillAhead(own) ? topOf(own) : Infinity;
  for (const block of article.querySelectorAll<HTMLElement>(`[${ADDED}]`)) {
    if (!lenders.has(block) || !isStillAhead(block)) continue;
    return topOf(block) < ownTop - 2 ? toSpot(chainFrom(block)) : undefined;
  }
  return undefined;
}

function isAtTarget(target: Element): boolean {
  const top = topOf(target);
  const { scrollHeight, clientHeight, scrollTop } = document.documentElement;
  // The last sections of a page cannot be scrolled to the top.
  const reach = scrollHeight - clientHeight - scrollTop < 2 ? clientHeight : 2;
  return top > -2 && top < reach;
}

/** What a switch should keep: the fragment's target where the reader is still at it, or else the top of the window. */
export function placeToKeep(
  content: Content,
  hash: string,
  isAutomatic: boolean,
): Spot | undefined {
  const { article } = content;
  const anchor = decodeFragment(hash);
  const target = findById(article, anchor);
  const toTarget = target && findChain(article, target);
  if (toTarget && (isAutomatic || !hasBeenSeen(content) || isAtTarget(target)))
    return { chain: toTarget, offset: 0, isLoose: true, anchor };

  const chain = findChain(article);
  if (!chain) return undefined;
  const [block] = chain;
  const isAtStart = block === blocksOf(article)[0] && topOf(block) >= 0;
  return isAtStart
    ? undefined
    : (findBorrowed(article, block) ?? toSpot(chain));
}
