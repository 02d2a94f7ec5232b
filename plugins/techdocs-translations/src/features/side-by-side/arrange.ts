import {
  ADDED,
  alignBlocks,
  alignSections,
  Block,
  interleave,
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import type { Pair } from '../../reader/pairParts';
import { DOM, startOf } from '../../reader/place';

export const SIDE = 'data-side';

type Side = 'own' | 'other';
type Row = [own?: Element, other?: Element];

const elementOf = (block?: Block<Node>) => block?.node as Element | undefined;

function rowsOf(
  own: Section<Node> | undefined,
  other: Section<Node> | undefined,
  gapIn: (side: Side, title: string) => Element,
  pairBlocks: typeof alignBlocks,
): Row[] {
  const [a, b] = [own, other].map(section => elementOf(section?.heading));
  const title = (own ?? other)!.heading?.text;
  const first: Row =
    title === undefined
      ? [a, b]
      : [own ? a : gapIn('own', title), other ? b : gapIn('other', title)];
  const partners = own && other ? pairBlocks(own.blocks, other.blocks) : [];
  const blocks = interleave(own?.blocks ?? [], other?.blocks ?? [], partners);
  return [
    first,
    ...blocks.map(([left, right]): Row => [elementOf(left), elementOf(right)]),
  ];
}

interface Options {
  describeGap(side: Side, title: string): string;
  gapLanguage: string;
  /** The article is a machine's translation of the other page, block for block. */
  isSameText: boolean;
}

/** Puts another page's blocks after their partners in an article. `undo` takes them out again. */
export function arrange(
  article: HTMLElement,
  other: Section<Node>[],
  { describeGap, gapLanguage, isSameText }: Options,
): { pairs: Pair[]; undo(): void } {
  const own = readSections<Node>(article, DOM);
  const added: Element[] = [];
  function gapIn(side: Side, title: string): Element {
    const gap = Object.assign(document.createElement('p'), {
      textContent: describeGap(side, title),
      lang: gapLanguage,
      dir: 'auto',
    });
    gap.setAttribute(ADDED, '');
    gap.dataset.gap = '';
    return gap;
  }

  const first = own[0] && startOf(own[0]);
  let previous: Element | undefined;
  function place(element: Element | undefined, column: number): void {
    if (!element) return;
    element.setAttribute(SIDE, column ? 'other' : 'own');
    if (!article.contains(element)) {
      if (previous) previous.after(element);
      else if (first) first.before(element);
      else article.append(element);
      added.push(element);
    }
    for (
      let wrapper = element.parentElement;
      wrapper && wrapper !== article;
      wrapper = wrapper.parentElement
    )
      wrapper.setAttribute(SIDE, 'wrapper');
    previous = element;
  }
  const isParallel = isSameText && own.length === other.length;
  const partners = isParallel ? [...own.keys()] : alignSections(own, other);
  const pairBlocks: typeof alignBlocks = (a, b) =>
    isParallel && a.length === b.length ? [...a.keys()] : alignBlocks(a, b);
  const rows = interleave(own, other, partners).flatMap(pair =>
    rowsOf(...pair, gapIn, pairBlocks),
  );
  rows.forEach(row => row.forEach(place));

  return {
    pairs: rows.filter((row): row is Pair => row.every(Boolean)),
    undo() {
      added.forEach(element => element.remove());
      article
        .querySelectorAll(`[${SIDE}]`)
        .forEach(element => element.removeAttribute(SIDE));
    },
  };
}
