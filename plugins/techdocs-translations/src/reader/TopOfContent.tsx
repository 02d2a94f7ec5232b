import Portal from '@material-ui/core/Portal';
import { ADDED_CLASS } from 'backstage-plugin-techdocs-translations-common';
import { ReactNode, useCallback, useRef } from 'react';
import { Content, hasBeenSeen } from './content';
import { usePage } from './PageModel';
import { useSlot } from './useSlot';

function footOf(article: HTMLElement): Element {
  const existing = article.querySelector('[data-translations-foot]');
  if (existing) return existing;
  const foot = article.appendChild(document.createElement('div'));
  foot.className = ADDED_CLASS;
  foot.dataset.translationsFoot = '';
  // Nothing can be sticky here: Material makes the page's root a scroll container that never scrolls.
  foot.style.cssText = 'position:fixed;bottom:48px;z-index:2';
  new ResizeObserver(() => {
    foot.style.width = `${article.clientWidth}px`;
  }).observe(article);
  // The last lines can still be scrolled clear of it.
  article.style.paddingBottom = '160px';
  return foot;
}

/**
 * Renders above the page's text. Once that text can be seen, making room would
 * move it, so what comes that late is held at the foot of the window instead.
 */
export function TopOfContent({
  children,
  isHeld,
}: {
  children: ReactNode;
  /** It is to stay in view, so it is held there in any case. */
  isHeld?: boolean;
}) {
  const { root, path } = usePage().view;
  const page = `${root}/${path}`;
  const decided = useRef<{ page: string; isLate: boolean }>();
  const insert = useCallback(
    (slot: HTMLElement, content: Content) => {
      if (decided.current?.page !== page)
        decided.current = { page, isLate: hasBeenSeen(content) };
      if (isHeld || decided.current.isLate)
        footOf(content.article).append(slot);
      else content.article.prepend(slot);
    },
    [page, isHeld],
  );
  const slot = useSlot(insert);
  return slot ? <Portal container={slot}>{children}</Portal> : null;
}
