import { isContent, Spot } from 'backstage-plugin-techdocs-translations-common';
import { DOM } from '../../reader/place';
import { HIGHLIGHT, REMOVED } from './markStyle';

export interface Highlight extends Spot<Node> {
  /** The words that used to stand at its start. */
  removed?: string;
}

export function textsIn(node: Node): Text[] {
  if (node instanceof Text) return [node];
  return [...node.childNodes]
    .filter(child => child instanceof Text || isContent(child, DOM))
    .flatMap(textsIn);
}

/** Puts a `mark` around each stretch of a node's text between two offsets. */
function wrap(node: Node, [start, end]: [number, number]): Element[] {
  let at = 0;
  return textsIn(node).flatMap(text => {
    const range = new Range();
    const [from, to] = [
      Math.max(start - at, 0),
      Math.min(end - at, text.length),
    ];
    at += text.length;
    if (from >= to || text.parentElement?.matches(`mark[${HIGHLIGHT}]`))
      return [];
    range.setStart(text, from);
    range.setEnd(text, to);
    const mark = text.ownerDocument.createElement('mark');
    mark.setAttribute(HIGHLIGHT, '');
    range.surroundContents(mark);
    return [mark];
  });
}

/** The words are no text of the page, so that nobody copies or translates them. */
function showRemoved(node: Node, offset: number, words: string): void {
  const texts = textsIn(node);
  let at = offset;
  for (const text of texts) {
    if (at < text.length || text === texts[texts.length - 1]) {
      const struck = text.ownerDocument.createElement('del');
      struck.setAttribute(REMOVED, words);
      const mark = text.parentElement?.closest(`mark[${HIGHLIGHT}]`);
      (at === 0 && mark
        ? mark
        : text.splitText(Math.min(at, text.length))
      ).before(struck);
      return;
    }
    at -= text.length;
  }
}

/** Highlights some spots where they are. Returns what takes that back. */
export function highlight(spots: readonly Spot<Node>[]): () => void {
  const whole = spots.flatMap(({ node, range }) =>
    range ? [] : [node as Element],
  );
  // From the last, since wrapping cuts a text node short.
  const marks = [...spots]
    .reverse()
    .flatMap(({ node, range }) => (range ? wrap(node, range) : []));
  whole.forEach(each => each.setAttribute(HIGHLIGHT, ''));
  return () => {
    whole.forEach(each => each.removeAttribute(HIGHLIGHT));
    marks.forEach(mark => mark.replaceWith(...mark.childNodes));
  };
}

function nodesIn(node: Node): Node[] {
  return [node, ...[...node.childNodes].flatMap(nodesIn)];
}

/** The HTML of a block with its spots highlighted. The block stays as it is. */
export function toHighlighted(
  block: Element,
  spots: readonly Highlight[],
): string {
  const copy = block.cloneNode(true) as Element;
  const [nodes, copies] = [block, copy].map(nodesIn);
  const inside = spots
    .filter(({ node }) => block.contains(node))
    .map(spot => ({ ...spot, node: copies[nodes.indexOf(spot.node)] }));
  highlight(inside);
  for (const { node, range, removed } of inside)
    if (removed && range) showRemoved(node, range[0], removed);
  return copy.outerHTML;
}
