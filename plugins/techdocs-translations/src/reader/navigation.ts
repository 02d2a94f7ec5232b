import { useLayoutEffect } from 'react';
import { useClient } from '../api/ClientProvider';
import { usePage } from './PageModel';
import { PAGE } from './techDocs';

function withoutFragment(link: HTMLAnchorElement): string {
  return link.href.split('#')[0].replace(/\/?$/, '/');
}

function pointFooterLink(
  link: HTMLAnchorElement | null,
  to: HTMLAnchorElement | undefined,
): void {
  if (!link) return;
  if (!to) {
    link.style.visibility = 'hidden';
    return;
  }
  const title = to.textContent?.trim() ?? '';
  link.href = to.href;
  link.removeAttribute('aria-label');
  link.title = title;
  // Themes before Material 9 keep the word "Next" inside the same element.
  const label = link.querySelector(PAGE.linkLabel)?.lastChild;
  if (label) label.textContent = title;
}

function filterNavigation(
  page: ParentNode,
  pageUrl: string,
  isForeign: (href: string) => boolean,
): void {
  const links = [
    ...page.querySelectorAll<HTMLAnchorElement>(PAGE.navigationLink),
  ].filter(link => !link.closest(PAGE.contents));
  const own = links.filter(link => !isForeign(link.href));
  if (own.length === links.length) return;

  const kept = new Set<Element>();
  for (const link of own) {
    for (
      let item = link.closest('li');
      item && !kept.has(item);
      item = item.parentElement!.closest('li')
    ) {
      kept.add(item);
    }
  }
  for (const item of page.querySelectorAll<HTMLElement>(PAGE.navigationItem)) {
    if (!kept.has(item) && !item.closest(PAGE.contents))
      item.style.display = 'none';
  }

  const here = pageUrl.replace(/\/?$/, '/');
  const pages = own.filter(
    link =>
      link.closest(PAGE.navigation) &&
      new URL(link.href).origin === new URL(here).origin,
  );
  const position = pages.findIndex(link => withoutFragment(link) === here);
  for (const [selector, step] of [
    [PAGE.previousLink, -1],
    [PAGE.nextLink, 1],
  ] as const) {
    const link = page.querySelector<HTMLAnchorElement>(selector);
    if (link && isForeign(link.href))
      pointFooterLink(link, position < 0 ? undefined : pages[position + step]);
  }
}

/** Hides the navigation's entries for some paths of these docs, and points "previous" and "next" past them. */
export function useNavigationFilter(isForeign?: (path: string) => boolean) {
  const { content, view } = usePage();
  const root = `${window.location.origin}${useClient().routes.basePath}${view.root}/`;
  useLayoutEffect(() => {
    if (!content || !isForeign) return;
    filterNavigation(
      content.root,
      root + view.path,
      href => `${href}/`.startsWith(root) && isForeign(href.slice(root.length)),
    );
  }, [content, root, view, isForeign]);
}

/** Gives a folder another title, wherever MkDocs has made one from its name. */
export function useFolderTitle(folder?: string, title?: string) {
  const root = usePage().content?.root;
  useLayoutEffect(() => {
    if (!root || !folder || !title) return;
    const madeUp = folder.replace(/[-_]/g, ' ').toLowerCase();
    for (const area of root.querySelectorAll(PAGE.navigationTitles)) {
      const texts = document.createTreeWalker(area, NodeFilter.SHOW_TEXT);
      for (let text = texts.nextNode(); text; text = texts.nextNode())
        if (text.nodeValue!.trim().toLowerCase() === madeUp)
          text.nodeValue = title;
    }
  }, [root, folder, title]);
}
