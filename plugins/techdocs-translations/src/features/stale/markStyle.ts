import type { Theme } from '@material-ui/core/styles';
import { PAGE } from '../../reader/techDocs';

/** On each mark's label, and on each fold's. */
export const MARK = 'data-translations-mark';
export const FOLD = 'data-translations-fold';
export const HIGHLIGHT = 'data-translations-differs';
export const PANEL = 'data-translations-original';

export function markStyle({ palette, typography }: Theme): string {
  const font = `400 13px/18px ${typography.fontFamily}`;
  const { typeset } = PAGE;
  return `
${typeset} [${MARK}] { display: inline-flex; align-items: center; gap: 4px; min-height: 24px; padding: 0; font: ${font}; letter-spacing: normal; text-transform: none; text-align: start; color: ${palette.text.primary}; scroll-margin-top: 32px }
${typeset} [${MARK}=quiet] { opacity: .8 }
${typeset} button[${MARK}] { cursor: pointer }
${typeset} button[${MARK}]:hover { text-decoration: underline }
[${FOLD}] { margin-block: 1em }
${typeset} [${MARK}=gap] { display: flex; width: 100%; padding: 4px 12px; border-inline-start: 3px dotted ${palette.text.secondary} }
[${PANEL}] { display: flow-root; margin-block-end: 1em; padding: 0 12px; border-inline-start: 3px solid ${palette.divider} }
[${PANEL}] > :first-child { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; column-gap: 16px; min-height: 24px; font: ${font} }
${typeset} [${PANEL}] :is(h1, h2, h3, h4, h5, h6) { margin: .75em 0 .5em; font-size: 1em; font-weight: 700 }
${typeset} [${HIGHLIGHT}][${HIGHLIGHT}] { background: color-mix(in srgb, ${palette.warning.main} 22%, transparent); color: inherit; border-radius: 0 }
${typeset} [${HIGHLIGHT}]:not(pre *) { outline: 1px solid ${palette.warning.main}; outline-offset: 1px }
${typeset} pre [${HIGHLIGHT}] { border-bottom: 2px solid ${palette.warning.main} }
@media print { ${typeset} button[${MARK}], [${PANEL}] > :first-child button { display: none } }`;
}
