import { ADDED } from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect, useState } from 'react';
import { Content } from './content';
import { usePage } from './PageModel';

export const atTop = (slot: HTMLElement, { article }: Content) =>
  article.prepend(slot);

/** An element to render into, which `insert` puts into each rendering of the page. */
export function useSlot(
  insert?: (slot: HTMLElement, content: Content) => void,
): HTMLElement | undefined {
  const { content } = usePage();
  const [slot, setSlot] = useState<HTMLElement>();
  useLayoutEffect(() => {
    if (!content || !insert) return undefined;
    const element = document.createElement('div');
    element.setAttribute(ADDED, '');
    insert(element, content);
    setSlot(element);
    return () => {
      element.remove();
      setSlot(undefined);
    };
  }, [content, insert]);
  return slot;
}
