import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import { useCallback, useSyncExternalStore } from 'react';
import { useLocation } from 'react-router-dom';

const shownAt = new WeakMap<Element, string>();

/**
 * The rendered docs page, once it is the one that the address names. The
 * reader keeps showing the last page while the next one loads.
 */
export function usePageElement(): HTMLElement | undefined {
  const { shadowRoot } = useTechDocsReaderPage();
  const { pathname } = useLocation();
  const subscribe = useCallback(
    (onChange: () => void) => {
      const observer = new MutationObserver(onChange);
      if (shadowRoot) observer.observe(shadowRoot, { childList: true });
      return () => observer.disconnect();
    },
    [shadowRoot],
  );
  const page = useSyncExternalStore(
    subscribe,
    () => shadowRoot?.firstElementChild,
  );

  if (!(page instanceof HTMLElement) || !page.isConnected) return undefined;
  if (!shownAt.has(page)) shownAt.set(page, pathname);
  return shownAt.get(page) === pathname ? page : undefined;
}
