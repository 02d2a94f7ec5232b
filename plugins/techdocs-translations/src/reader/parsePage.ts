import { prepareArticle } from './content';

/** The article of a built page. It is not sanitized, so only what `borrow` makes of it may be shown. */
export function parsePage(html: string): HTMLElement {
  const article = prepareArticle(
    new DOMParser().parseFromString(html, 'text/html'),
  );
  if (!article) throw new Error('The answer is not a page of TechDocs.');
  return article;
}
