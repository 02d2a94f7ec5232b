import {
  ADDED,
  Alternate,
  Block,
  languageDirection,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import createPurifier from 'dompurify';
import { FetchedPage } from '../api/pages';
import { NEW_TAB } from '../ui/NewTabMark';
import { turnUntranslated } from './direction';
import { lenders } from './lenders';
import { elementsOf } from './place';

// Other plugins add their hooks to the global instance, and may set its options for good.
const purifier = createPurifier(window);

// What TechDocs allows, less its style sheets, custom elements and further protocols.
const SANITIZER = {
  RETURN_DOM: true as const,
  ADD_TAGS: ['iframe'],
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
    else if (URL.canParse(href, address))
      link.setAttribute('href', new URL(href, address).href);
  }
  const files = [
    ...root.querySelectorAll('[src]:not(iframe), a[download][href]'),
  ].map(async element => {
    const name = element.hasAttribute('src') ? 'src' : 'href';
    await page.locateFile(element.getAttribute(name)!).then(
      located => element.setAttribute(name, located),
      () => element.removeAttribute(name),
    );
  });
  await Promise.all(files);
}

function isAllowedFrame(frame: Element, hosts: readonly string[]): boolean {
  const src = frame.getAttribute('src') ?? '';
  return (
    /^https?:\/\//i.test(src) &&
    URL.canParse(src) &&
    hosts.includes(new URL(src).host)
  );
}

/** The page in view in another language, as it was built. */
export interface OtherPage extends FetchedPage {
  alternate: Alternate;
  sections: Section<Node>[];
}

interface Options {
  /** Where the other page is in the portal. */
  address: string;
  frameHosts: readonly string[];
  toHtml?(block: Element): string;
}

/** Copies of some of another page's sections, which are safe and ready to stand inside the page in view. */
export async function borrow(
  page: OtherPage,
  sections: readonly Section<Node>[],
  { address, frameHosts, toHtml = block => block.outerHTML }: Options,
): Promise<Section<Node>[]> {
  const blocks = elementsOf(sections);
  const html = blocks.map(block => `<div>${toHtml(block)}</div>`).join('');
  const root = purifier.sanitize(html, SANITIZER) as HTMLElement;
  for (const frame of root.querySelectorAll('iframe'))
    if (!isAllowedFrame(frame, frameHosts)) frame.remove();
  await relocate(root, page, address);

  const { id: siteId, language } = page.alternate;
  const direction = languageDirection(language);
  const wrappers = [...root.children];
  function toCopy(block: Block<Node>): Block<Node> {
    const wrapper = wrappers.shift() ?? document.createElement('div');
    // Of a block that is not allowed, only its content is left.
    const isWhole = wrapper.childNodes.length === 1;
    const node = (isWhole && wrapper.firstElementChild) || wrapper;
    if (!node.hasAttribute('lang')) node.setAttribute('lang', language);
    node.setAttribute('dir', direction);
    if (direction === 'rtl') turnUntranslated(node);
    node.setAttribute(ADDED, '');
    lenders.set(node, { siteId, sections: page.sections, block: block.node });
    return { ...block, node };
  }
  return sections.map(section => ({
    ...section,
    heading: section.heading && toCopy(section.heading),
    blocks: section.blocks.map(toCopy),
  }));
}
