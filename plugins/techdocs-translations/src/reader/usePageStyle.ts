import { useLayoutEffect } from 'react';
import { usePage } from './PageModel';
import { placeSidebars } from './techDocs';

/** Adds styles to each rendering of the page, which the app's own do not reach. */
export function usePageStyle(css: string | undefined): void {
  const root = usePage().content?.root;
  useLayoutEffect(() => {
    if (!root || !css) return undefined;
    const style = root.appendChild(document.createElement('style'));
    style.textContent = css;
    // They may have moved the footer.
    placeSidebars();
    return () => {
      style.remove();
      placeSidebars();
    };
  }, [root, css]);
}
