import { isContent, Spot } from 'backstage-plugin-techdocs-translations-common';
import { DOM } from '../../reader/place';
import { HIGHLIGHT } from './markStyle';

function textsIn(node: Node): Text[] {
  if (node instanceof Text) return [node];
  return isContent(node, DOM) ? [...node.childNodes].flatMap(textsIn) : [];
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
    if (from >= to) return [];
    range.setStart(text, from);
    range.setEnd(text, to);
    const mark = text.ownerDocument.createElement('mark');
    range.surroundContents(mark);
    return [mark];
  });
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
  [...whole, ...marks].forEach(each => each.setAttribute(HIGHLIGHT, ''));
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
  spots: readonly Spot<Node>[],
): string {
  const copy = block.cloneNode(true) as Element;
  const [nodes, copies] = [block, copy].map(nodesIn);
  highlight(
    spots
      .filter(({ node }) => block.contains(node))
      .map(({ node, range }) => ({ node: copies[nodes.indexOf(node)], range })),
  );
  return copy.outerHTML;
}
