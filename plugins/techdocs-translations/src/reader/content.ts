import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import { findLooseText } from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { useLocation } from 'react-router-dom';
import { DOM } from './place';
import { isShown, PAGE, renderingIn } from './techDocs';

/** A rendered docs page. */
export interface Content {
  /** Its text, without the navigation. */
  article: HTMLElement;
  /** All of it, which only the reader's own code looks into. */
  root: HTMLElement;
  /** TechDocs renders a page anew whenever its own state changes, and an earlier rendering has been on screen. */
  isRepeat: boolean;
  /** It has the same text as the last entity's page, which TechDocs renders once more between two entities with the same path. */
  mayBeOfLastEntity: boolean;
}

interface Rendering extends Content {
  pathname: string;
  entity: string;
  text: string | null;
}

export function hasBeenSeen({ root, isRepeat }: Content): boolean {
  return isRepeat || isShown(root);
}

/** Finds a page's article, and puts its loose text into paragraphs. */
export function prepareArticle(root: ParentNode): HTMLElement | undefined {
  const article = root.querySelector<HTMLElement>(PAGE.article);
  if (!article) return undefined;
  for (const run of findLooseText<Node>(article, DOM)) {
    const paragraph = article.ownerDocument.createElement('p');
    (run[0] as ChildNode).before(paragraph);
    paragraph.append(...run);
  }
  return article;
}

/**
 * The rendered page, once it is the one that the address names. TechDocs keeps
 * showing the last page while the next one loads.
 */
export function useContent(): Content | undefined {
  const { shadowRoot, entityRef } = useTechDocsReaderPage();
  const entity = `${entityRef.kind}:${entityRef.namespace}/${entityRef.name}`;
  const { pathname } = useLocation();
  const [shown, setShown] = useState<Rendering>();

  useLayoutEffect(() => {
    if (!shadowRoot) return undefined;
    const look = () => {
      const root = renderingIn(shadowRoot);
      const article = root && prepareArticle(root);
      if (!article) return;
      const text = article.textContent;
      setShown(last => {
        if (last?.root === root) return last;
        const isRepeat = last?.pathname === pathname && hasBeenSeen(last);
        const mayBeOfLastEntity =
          last?.text === text &&
          (last.entity !== entity || last.mayBeOfLastEntity);
        const rendering = { root, article, pathname, entity, text };
        return { ...rendering, isRepeat, mayBeOfLastEntity };
      });
    };
    look();
    // At once, so that what is done to a page is done before it is painted.
    const observer = new MutationObserver(() => flushSync(look));
    observer.observe(shadowRoot, { childList: true });
    return () => observer.disconnect();
  }, [shadowRoot, pathname, entity]);

  return shown?.pathname === pathname && shown.root.isConnected
    ? shown
    : undefined;
}
