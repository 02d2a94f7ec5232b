import {
  ADDED_CLASS,
  languageDirection,
  listBlocks,
  readSections,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import createPurifier from 'dompurify';
import { FetchedPage } from '../api/pages';
import { NEW_TAB } from '../ui/NewTabMark';
import { articleOf } from './content';
import { DOM } from './place';
import { PAGE } from './techDocs';

// Other plugins add their hooks to the global instance, and may set its options for good.
const purifier = createPurifier(window);

// What TechDocs allows, less its style sheets, frames, custom elements and further protocols.
const SANITIZER = {
  RETURN_DOM: true as const,
  FORBID_TAGS: ['style', 'form'],
  FORBID_ATTR: ['srcset', 'form'],
};

/** Keeps the ids, and the radio buttons of tabs, apart from those of the page in view. */
export const OTHER_PREFIX = 'other-';

async function relocate(
  root: Element,
  page: FetchedPage,
  address: string,
): Promise<void> {
  for (const name of ['id', 'for', 'name']) {
    // An SVG's parts refer to one another's ids.
    for (const element of root.querySelectorAll(`[${name}]:not(svg *)`))
      element.setAttribute(name, OTHER_PREFIX + element.getAttribute(name));
  }
  for (const link of root.querySelectorAll('a[href]:not([download])')) {
    const href = link.getAttribute('href')!;
    if (/^https?:/i.test(href))
      Object.entries(NEW_TAB).forEach(entry => link.setAttribute(...entry));
    else if (!href.startsWith('#') && URL.canParse(href, address))
      link.setAttribute('href', new URL(href, address).href);
  }
  const files = [...root.querySelectorAll('[src], a[download][href]')].map(
    async element => {
      const name = element.hasAttribute('src') ? 'src' : 'href';
      await page.locateFile(element.getAttribute(name)!).then(
        located => element.setAttribute(name, located),
        () => element.removeAttribute(name),
      );
    },
  );
  await Promise.all(files);
}

/** The sections of a page that is at `address` in the portal, safe and ready to stand inside the page in view. */
export async function readOtherPage(
  page: FetchedPage,
  address: string,
  language: string,
): Promise<Section<Node>[]> {
  const article = articleOf(
    new DOMParser().parseFromString(page.html, 'text/html'),
  );
  if (!article) throw new Error('The answer is not a page of TechDocs.');
  const root = purifier.sanitize(article.innerHTML, SANITIZER) as Element;
  const sections = readSections<Node>(root, DOM);
  await relocate(root, page, address);
  for (const block of listBlocks<Node>(root, DOM) as Element[]) {
    block.setAttribute('lang', language);
    block.setAttribute('dir', languageDirection(language));
    block.classList.add(ADDED_CLASS);
  }
  // In the dark theme, colour alone does not set a link apart.
  root
    .querySelectorAll('a')
    .forEach(link => (link.style.textDecoration = 'underline'));
  root
    .querySelectorAll(PAGE.permalink)
    .forEach(permalink => permalink.remove());
  return sections;
}
