/** The text of a docs page, without its navigation. */
export function contentOf(page: ParentNode): HTMLElement | null {
  return page.querySelector('.md-content__inner, article');
}
