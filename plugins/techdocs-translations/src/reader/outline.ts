import { articleOf } from './content';
import { Heading, matchSection } from './matchSection';

/** Where a reader was on the page that they left. */
export interface Bookmark {
  outline: Heading[];
  /** The heading at or above the fragment; -1 above the first. */
  index: number;
  /** The fragment, where it names something other than a heading. */
  anchor?: string;
}

export function decodeFragment(hash: string): string {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

const HEADINGS = 'h1,h2,h3,h4,h5,h6';

/** TechDocs' sanitizer removes ids such as `links`, `name` and `remove`, which the heading's permalink still has. */
function idOf(element: Element): string {
  return (
    element.id ||
    decodeFragment(
      element.querySelector<HTMLAnchorElement>('a.headerlink')?.hash ?? '',
    )
  );
}

export function findById(page: ParentNode, id: string): Element | undefined {
  return [...page.querySelectorAll(`[id],${HEADINGS}`)].find(
    element => idOf(element) === id,
  );
}

/** Ids that MkDocs counts up: `_1`, a repeated `example_1`, `__codelineno-0-1`, `fn:1`. */
export function isNumberedId(id: string): boolean {
  return /^__|_\d+$|^fn(?:ref\d*)?:\d+$/.test(id);
}

/** Whether an id is only the ASCII left over from a heading in another script: `api` for "API の使い方". */
function isRemnant(id: string, text: string): boolean {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const letters = (value: string) => value.replace(/[^a-z\d]/g, '');
  return (
    /^[\w-]+$/.test(id) &&
    letters(id) === letters(plain) &&
    /(?![a-zßæœøłđı])\p{L}/u.test(plain)
  );
}

function headingsOf(page: ParentNode): Element[] {
  return [...(articleOf(page)?.querySelectorAll(HEADINGS) ?? [])].filter(idOf);
}

export function readOutline(page: ParentNode): Heading[] {
  const headings = headingsOf(page);
  const ids = new Set(headings.map(idOf));
  return headings.map(heading => {
    const id = idOf(heading);
    return {
      id,
      level: Number(heading.tagName[1]),
      // The first of several headings with the same text has its id by position too.
      isNamed:
        !isNumberedId(id) &&
        !ids.has(`${id}_1`) &&
        !isRemnant(id, heading.textContent ?? ''),
    };
  });
}

/** Undefined where the fragment is nothing on this page, and so is carried as it is. */
export function placeBookmark(
  page: ParentNode,
  hash: string,
): Bookmark | undefined {
  const id = decodeFragment(hash);
  const target = id && findById(page, id);
  if (!target) return undefined;
  const headings = headingsOf(page);
  const above = headings.filter(
    // eslint-disable-next-line no-bitwise
    heading =>
      !(
        heading.compareDocumentPosition(target) &
        Node.DOCUMENT_POSITION_PRECEDING
      ),
  );
  const isAnchor = !headings.includes(target) && !isNumberedId(id);
  return {
    outline: readOutline(page),
    index: above.length - 1,
    anchor: isAnchor ? id : undefined,
  };
}

/** The id on this page that corresponds to a bookmark from another language. */
export function findBookmark(
  page: ParentNode,
  { outline, index, anchor }: Bookmark,
): string | undefined {
  if (anchor && findById(page, anchor)) return anchor;
  return matchSection(outline, readOutline(page), index)?.id;
}
