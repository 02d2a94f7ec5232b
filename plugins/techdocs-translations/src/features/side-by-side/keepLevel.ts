import { longestInOrder } from 'backstage-plugin-techdocs-translations-common';
import type { Pair } from '../../reader/pairParts';
import { isLaidOut } from '../../reader/place';

// A push can change how margins collapse, which a further pass makes good.
const PASSES = 3;
const LEVELLED = 'tr, li:not(.cards > * > li)';

type Push = [element: HTMLElement, property: string, pixels: number];

const boxOf = (element: Element) => element.getBoundingClientRect();

function grow(element: HTMLElement, property: string, by: number): Push {
  const now = parseFloat(getComputedStyle(element).getPropertyValue(property));
  return [element, property, now + by];
}

/** How to move an item or a row down, and with it all that follows. */
function planPush(part: HTMLElement, by: number): Push {
  if (part instanceof HTMLTableRowElement) {
    const table = part.closest('table')!;
    const above = table.rows[part.rowIndex - 1];
    return above
      ? [above, 'height', boxOf(above).height + by]
      : grow(table, 'margin-top', by);
  }
  const above = part.previousElementSibling;
  return above
    ? [part, 'margin-top', boxOf(part).top - boxOf(above).bottom + by]
    : grow(part.parentElement!, 'padding-top', by);
}

/** It only measures, so that a pass costs one layout. */
function planBlock([blocks, ...parts]: readonly Pair[]): Push[] {
  const isStacked = boxOf(blocks[1]).top >= boxOf(blocks[0]).bottom;
  if (isStacked) return [];
  const shown = parts.filter(pair => pair.every(isLaidOut));
  const inOrder = longestInOrder(
    shown.map(([, other], i) => [i, boxOf(other).top]),
  );

  const pushed = [0, 0];
  return inOrder.flatMap(([i]): Push[] => {
    const pair = shown[i];
    const tops = pair.map((part, side) => boxOf(part).top + pushed[side]);
    const gap = Math.abs(tops[0] - tops[1]);
    if (gap < 1) return [];
    const higher = tops[0] < tops[1] ? 0 : 1;
    pushed[higher] += gap;
    return [planPush(pair[higher], gap)];
  });
}

/** Keeps paired items and rows level. Each list is a pair of blocks, followed by the pairs inside it. */
export function keepLevel(all: readonly Pair[][], signal: AbortSignal): void {
  const blocks = all
    .map(([pair, ...parts]) => [
      pair,
      ...parts.filter(([part]) => part.matches(LEVELLED)),
    ])
    .filter(pairs => pairs.length > 1);
  const undoSteps: (() => void)[] = [];

  function undo(): void {
    while (undoSteps.length > 0) undoSteps.pop()!();
  }
  function level(): void {
    undo();
    for (let pass = 0; pass < PASSES; pass++) {
      for (const [{ style }, property, pixels] of blocks.flatMap(planBlock)) {
        const before = style.getPropertyValue(property);
        undoSteps.push(() => style.setProperty(property, before));
        style.setProperty(property, `${pixels}px`);
      }
    }
  }

  let frame = 0;
  // Not at once, since it changes the sizes that are observed.
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(level);
  });
  for (const [pair] of blocks) pair.forEach(block => observer.observe(block));
  signal.addEventListener('abort', () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    undo();
  });
}
