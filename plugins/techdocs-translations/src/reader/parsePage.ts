import {
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { articleOf } from './content';
import { DOM } from './place';

/** The sections of a built page. They are not sanitized, so only what `borrow` makes of them may be shown. */
export function parsePage(html: string): Section<Node>[] {
  const article = articleOf(new DOMParser().parseFromString(html, 'text/html'));
  if (!article) throw new Error('The answer is not a page of TechDocs.');
  return readSections<Node>(article, DOM);
}
