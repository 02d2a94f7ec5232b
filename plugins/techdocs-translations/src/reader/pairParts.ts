import {
  alignBlocks,
  readBlock,
} from 'backstage-plugin-techdocs-translations-common';
import { FOLD, isDetails } from './folds';
import { DOM, partsOf } from './place';

export type Pair = [HTMLElement, HTMLElement];

const labelsOf = (tabs: Element) =>
  [...tabs.querySelectorAll(':scope > .tabbed-labels > label')].map(label =>
    label.textContent!.trim().toLowerCase(),
  );

/** For each tab, the position of the one with the same label, or else in the same place. */
function pairTabs(from: Element, to: Element): (number | undefined)[] {
  const labels = labelsOf(to);
  const named = labelsOf(from).map(label =>
    labels.includes(label) ? labels.indexOf(label) : undefined,
  );
  const free = [...labels.keys()].filter(j => !named.includes(j));
  return labels.length === named.length
    ? named.map(j => j ?? free.shift())
    : named;
}

/** The parts of two paired blocks that are pairs themselves. */
export function pairParts([a, b]: Pair): Pair[] {
  const [left, right] = [partsOf(a), partsOf(b)];
  if (left.length === 0 || right.length === 0) return [];
  const read = (parts: Node[]) => parts.map(part => readBlock(part, DOM));
  const partners = a.matches('.tabbed-set')
    ? pairTabs(a, b)
    : alignBlocks(read(left), read(right));
  return left.flatMap((part, i): Pair[] => {
    const partner = right[partners[i] ?? -1];
    return partner?.localName === part.localName ? [[part, partner]] : [];
  });
}

/** A pair, and all the pairs inside it, in the order of its first side. */
export function pairDeeply(pair: Pair): Pair[] {
  return [pair, ...pairParts(pair).flatMap(pairDeeply)];
}

export const areFolds = ([a, b]: Pair) =>
  a.matches(FOLD) && b.matches(FOLD) && a.localName === b.localName;

/** A choice in one fold, as a choice in its partner. */
export function carryChoice([from, to]: Pair, choice = -1): number | undefined {
  if (choice < 0) return undefined;
  return isDetails(from) ? choice : pairTabs(from, to)[choice];
}
