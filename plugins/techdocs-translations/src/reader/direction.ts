import {
  headingLevel,
  languageDirection,
} from 'backstage-plugin-techdocs-translations-common';
import { RIGHT_TO_LEFT } from './techDocs';
import { usePageStyle } from './usePageStyle';

const RIGHT_TO_LEFT_LETTER =
  /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
const THREE_WORDS = /\p{L} \p{L}+ \p{L}/u;
const HOLDS_TEXT =
  ':is(p, li, dt, dd, td, th, summary, h1, h2, h3, h4, h5, h6):not(:has(pre))';
const OWN_DIRECTION = 'data-own-direction';

const STYLE = `${RIGHT_TO_LEFT}
[${OWN_DIRECTION}]:dir(rtl) { unicode-bidi: plaintext; text-align: right }`;

/** Lets the page show text of a language in that language's direction. */
export function useDirectionStyle(language: string | undefined): void {
  const isNeeded = language && languageDirection(language) === 'rtl';
  usePageStyle(isNeeded ? STYLE : undefined);
}

const isLeftToRight = ({ textContent }: Element) =>
  !RIGHT_TO_LEFT_LETTER.test(textContent!);

/**
 * Turns what has not been translated in a right-to-left block, which would have
 * its full stop first. `dir="auto"` would also turn what only begins with a Latin word.
 */
export function turnUntranslated(block: Element): void {
  if (
    isLeftToRight(block) &&
    !headingLevel(block.localName) &&
    THREE_WORDS.test(block.textContent!)
  ) {
    block.setAttribute('dir', 'ltr');
    return;
  }
  // An item or a cell stays by its bullet, or in its column.
  for (const part of [block, ...block.querySelectorAll(HOLDS_TEXT)])
    part.toggleAttribute(
      OWN_DIRECTION,
      part.matches(HOLDS_TEXT) && isLeftToRight(part),
    );
}
