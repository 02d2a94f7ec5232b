import {
  ADDED_CLASS,
  alignBlocks,
  alignSections,
  Block,
  interleave,
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { DOM, startOf } from '../../reader/place';
import { PAGE } from '../../reader/techDocs';

const SIDE = 'data-side';

/**
 * The grid places a block of the other page in the row of the block before it,
 * so pairs are level without being measured. In one column they are stacked.
 */
export function gridStyle(line: string, tint: string): string {
  return `
[${SIDE}=other] { border-inline-start: 3px solid ${line}; padding-inline-start: 12px }
[data-gap] { border: 1px dashed ${line}; border-radius: 4px; padding: 8px 12px; background: ${tint}; align-self: end; font-style: italic }
[${SIDE}=wrapper] { display: contents }
@container (min-width: 640px) {
  ${PAGE.typeset}:has([${SIDE}]) { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 32px; align-items: start; align-content: start }
  ${PAGE.typeset}:has([${SIDE}]) > *, ${PAGE.typeset}:has([${SIDE}])::before { grid-column: 1 / -1 }
  ${PAGE.typeset} [${SIDE}][${SIDE}=own] { grid-column: 1 }
  ${PAGE.typeset} [${SIDE}][${SIDE}=other] { grid-column: 2 }
  ${PAGE.typeset} [${SIDE}][${SIDE}]:not(h1, h2, h3, h4, h5, h6) { margin-block: 0 1em }
  [${SIDE}=other]:not([data-gap], .admonition, details) { border: 0; padding: 0 }
}`;
}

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
  const partners = own && other ? pairBlocks(own, other) : [];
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

/** Puts another page's blocks after their partners in an article. Returns what takes them out again. */
export function arrange(
  article: HTMLElement,
  other: Section<Node>[],
  { describeGap, gapLanguage, isSameText }: Options,
): () => void {
  const own = readSections<Node>(article, DOM);
  const added: Element[] = [];
  function gapIn(side: Side, title: string): Element {
    const gap = Object.assign(document.createElement('p'), {
      className: ADDED_CLASS,
      textContent: describeGap(side, title),
      lang: gapLanguage,
      dir: 'auto',
    });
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
    isParallel && a.blocks.length === b.blocks.length
      ? [...a.blocks.keys()]
      : alignBlocks(a, b);
  for (const pair of interleave(own, other, partners))
    rowsOf(...pair, gapIn, pairBlocks).forEach(row => row.forEach(place));

  return () => {
    added.forEach(element => element.remove());
    article
      .querySelectorAll(`[${SIDE}]`)
      .forEach(element => element.removeAttribute(SIDE));
  };
}
