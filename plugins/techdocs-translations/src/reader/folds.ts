import { ADDED } from 'backstage-plugin-techdocs-translations-common';

/** Tabs and details, in which a reader chooses what is shown. */
export const FOLD = '.tabbed-set, details';

const inputsOf = (tabs: Element) =>
  [...tabs.children].filter(
    (child): child is HTMLInputElement => child.localName === 'input',
  );

export const isDetails = (fold: Element): fold is HTMLDetailsElement =>
  fold.localName === 'details';

/** The page's own. */
export function listFolds(article: HTMLElement): Element[] {
  return [...article.querySelectorAll(FOLD)].filter(
    fold => !fold.closest(`[${ADDED}]`),
  );
}

/** The position of the chosen tab, or 1 for open details. */
export function choiceIn(fold: Element): number {
  return isDetails(fold)
    ? Number(fold.open)
    : inputsOf(fold).findIndex(({ checked }) => checked);
}

export function choose(fold: Element, choice: number | undefined): void {
  if (choice === undefined) return;
  if (isDetails(fold)) fold.open = choice === 1;
  else if (inputsOf(fold)[choice]) inputsOf(fold)[choice].checked = true;
}

/** Chooses the tabs and opens the details that a node is in, as a reader would. */
export function reveal(node: Node | null | undefined): void {
  for (let inner = node; inner; inner = inner.parentElement) {
    if (inner instanceof HTMLDetailsElement) inner.open = true;
    if (inner instanceof Element && inner.matches('.tabbed-block')) {
      const position = [...inner.parentElement!.children].indexOf(inner);
      inputsOf(inner.closest('.tabbed-set') ?? inner)[position]?.click();
    }
  }
}
