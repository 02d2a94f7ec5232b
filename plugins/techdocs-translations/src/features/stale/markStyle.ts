import type { Theme } from '@material-ui/core/styles';
import { CSSProperties } from 'react';
import { PAGE } from '../../reader/techDocs';
import type { Tone } from '../../ui/ToneIcon';

/** On each mark's label, and on each fold's. */
export const MARK = 'data-translations-mark';
export const FOLD = 'data-translations-fold';
export const HIGHLIGHT = 'data-translations-differs';
export const REMOVED = 'data-translations-removed';
export const PANEL = 'data-translations-original';

const fontOf = ({ typography }: Theme) =>
  `400 13px/18px ${typography.fontFamily}`;

export const UNPRINTED_MARKS = `button[${MARK}] { display: none !important }`;

/** In place: a style sheet would have the browser style the whole page anew, which blocks a long one. */
export function labelStyle(theme: Theme, look: Tone | 'gap'): CSSProperties {
  const { text } = theme.palette;
  const label: CSSProperties = {
    display: 'inline-flex',
    alignItems: 'center',
    gap: 4,
    minHeight: 24,
    padding: 0,
    font: fontOf(theme),
    letterSpacing: 'normal',
    textTransform: 'none',
    textAlign: 'start',
    color: text.primary,
    opacity: look === 'quiet' ? 0.8 : 1,
    scrollMarginTop: 32,
  };
  const asFold: CSSProperties = {
    display: 'flex',
    width: '100%',
    padding: '4px 12px',
    borderInlineStart: `3px dotted ${text.secondary}`,
  };
  return look === 'gap' ? { ...label, ...asFold } : label;
}

export function panelStyle(theme: Theme): string {
  const { divider, warning } = theme.palette;
  const { typeset } = PAGE;
  return `
[${PANEL}] { display: flow-root; margin-block-end: 1em; padding: 0 12px; border-inline-start: 3px solid ${divider} }
[${PANEL}] > :first-child { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; column-gap: 16px; min-height: 24px; font: ${fontOf(theme)} }
${typeset} [${PANEL}] :is(h1, h2, h3, h4, h5, h6) { margin: .75em 0 .5em; font-size: 1em; font-weight: 700 }
${typeset} [${HIGHLIGHT}][${HIGHLIGHT}] { background: color-mix(in srgb, ${warning.main} 22%, transparent); color: inherit; border-radius: 0 }
${typeset} [${HIGHLIGHT}]:not(pre *) { outline: 1px solid ${warning.main}; outline-offset: 1px }
${typeset} pre [${HIGHLIGHT}] { border-bottom: 2px solid ${warning.main} }
${typeset} [${REMOVED}] { margin-inline: .2em; background: none; opacity: .8 }
[${REMOVED}]::before { content: attr(${REMOVED}) }
@media print { [${PANEL}] > :first-child button { display: none } }`;
}
