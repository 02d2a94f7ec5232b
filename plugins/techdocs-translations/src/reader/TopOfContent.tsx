import Portal from '@material-ui/core/Portal';
import { ReactNode, useCallback, useRef } from 'react';
import { Content, hasBeenSeen } from './content';
import { usePage } from './PageModel';
import { useSlot } from './useSlot';

/**
 * Renders above the page's text. Once that text can be seen, making room would
 * move it, so what comes that late is held at the foot of the window instead.
 */
export function TopOfContent({ children }: { children: ReactNode }) {
  const { root, path } = usePage().view;
  const page = `${root}/${path}`;
  const decided = useRef<{ page: string; isLate: boolean }>();
  const insert = useCallback(
    (slot: HTMLElement, content: Content) => {
      if (decided.current?.page !== page)
        decided.current = { page, isLate: hasBeenSeen(content) };
      if (decided.current.isLate) {
        slot.style.cssText = 'position:sticky;bottom:48px;z-index:2';
        content.article.append(slot);
      } else content.article.prepend(slot);
    },
    [page],
  );
  const slot = useSlot(insert);
  return slot ? <Portal container={slot}>{children}</Portal> : null;
}
