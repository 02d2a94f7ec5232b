import Portal from '@material-ui/core/Portal';
import { ReactNode, useLayoutEffect, useState } from 'react';
import { usePage } from './PageModel';

/**
 * Renders above the page's text. Once that text can be seen, making room would
 * move it, so what comes that late is held at the foot of the window instead.
 */
export function TopOfContent({ children }: { children: ReactNode }) {
  const { content } = usePage();
  const [slot, setSlot] = useState<HTMLElement>();
  useLayoutEffect(() => {
    if (!content) return undefined;
    const element = document.createElement('div');
    // TechDocs keeps a page transparent until its styles have loaded.
    if (content.root.style.opacity === '1') {
      element.style.cssText = 'position:sticky;bottom:48px;z-index:2';
      content.article.append(element);
    } else content.article.prepend(element);
    setSlot(element);
    return () => element.remove();
  }, [content]);
  return slot ? <Portal container={slot}>{children}</Portal> : null;
}
