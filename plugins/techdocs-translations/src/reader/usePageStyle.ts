import { useLayoutEffect } from 'react';
import { usePage } from './PageModel';

/** Adds styles to each rendering of the page, which the app's own do not reach. */
export function usePageStyle(css: string | undefined, media = 'all'): void {
  const root = usePage().content?.root;
  useLayoutEffect(() => {
    if (!root || !css) return undefined;
    const style = document.createElement('style');
    root.append(Object.assign(style, { media, textContent: css }));
    return () => style.remove();
  }, [root, css, media]);
}
