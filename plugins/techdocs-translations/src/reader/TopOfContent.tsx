import Portal from '@material-ui/core/Portal';
import { ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { hasBeenSeen } from './content';
import { usePage } from './PageModel';

/**
 * Renders above the page's text. Once that text can be seen, making room would
 * move it, so what comes that late is held at the foot of the window instead.
 */
export function TopOfContent({ children }: { children: ReactNode }) {
  const { content, view } = usePage();
  const decided = useRef<{ page: string; isLate: boolean }>();
  const page = `${view.root}/${view.path}`;
  const [slot, setSlot] = useState<HTMLElement>();
  useLayoutEffect(() => {
    if (!content) return undefined;
    const element = document.createElement('div');
    if (decided.current?.page !== page)
      decided.current = { page, isLate: hasBeenSeen(content) };
    if (decided.current.isLate) {
      element.style.cssText = 'position:sticky;bottom:48px;z-index:2';
      content.article.append(element);
    } else content.article.prepend(element);
    setSlot(element);
    return () => element.remove();
  }, [content, page]);
  return slot ? <Portal container={slot}>{children}</Portal> : null;
}
