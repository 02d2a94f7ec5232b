import type { Theme } from '@material-ui/core/styles';
import { ADDED } from 'backstage-plugin-techdocs-translations-common';
import {
  ABOVE_H3_AFTER_H2,
  ICON,
  PAGE,
  WIDE_CONTENT,
} from '../../reader/techDocs';
import { SIDE } from './arrange';

const GRID = `${PAGE.typeset}:has([${SIDE}])`;

export const HEADS = 'data-column-heads';

/**
 * The grid places a block of the other page in the row of the block before it,
 * so pairs are level without being measured. What another addon adds, such as
 * a diagram, goes into the first column. In one column the pairs are stacked,
 * and a line in the margin tells them apart.
 */
export function gridStyle({ palette }: Theme): string {
  // In the dark theme, colour alone does not set a link apart.
  const underline = palette.type === 'dark' ? 'underline' : 'none';
  return `${WIDE_CONTENT}
[${SIDE}] a:not([class]) { text-decoration: ${underline} }
[data-gap] { border: 1px dashed ${palette.divider}; border-radius: 4px; padding: 8px 12px; align-self: end; font-style: italic }
[${SIDE}=wrapper] { display: contents }
@media print { [${HEADS}] button { display: none } }
@container (width < 640px) {
  ${GRID} [${SIDE}=other] { box-shadow: -7px 0 ${palette.background.default}, -10px 0 ${palette.divider} }
  ${GRID} :is(.highlight, pre)[${SIDE}=other] { margin-inline-start: 0 }
  [${HEADS}] > * { clear: both }
}
@container (width >= 640px) {
  ${GRID} { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 32px; align-items: start; align-content: start }
  ${GRID}::before { display: none }
  ${GRID} > *, [${SIDE}=wrapper] > * { grid-column: 1 }
  ${GRID} > [${ADDED}]:not([${SIDE}]) { grid-column: 1 / -1 }
  ${GRID} [${SIDE}=other] { grid-column: 2 }
  ${GRID} [${SIDE}][${SIDE}]:not(h1, h2, h3, h4, h5, h6) { margin-block: 0 1em }
  ${GRID} h2 + h3 + h3[${SIDE}=other] { margin-top: ${ABOVE_H3_AFTER_H2} }
  ${GRID} table[${SIDE}] { justify-self: start }
  ${GRID} > [${HEADS}] { grid-row: 1 }
  ${GRID} > ${ICON} { grid-area: 1 / 1; justify-self: end; z-index: 1; margin: 4px 0 }
  ${GRID} > ${ICON} ~ ${ICON} { margin-inline-end: 2rem }
  ${GRID} > ${ICON} ~ ${ICON} ~ ${ICON} { margin-inline-end: 4rem }
  ${GRID} > ${ICON} ~ ${ICON} ~ ${ICON} ~ ${ICON} { margin-inline-end: 6rem }
}`;
}
