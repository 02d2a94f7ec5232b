import {
  ADDED,
  decodeFragment,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useContext, useEffect } from 'react';
import { useNavigate } from 'react-router-dom';
import { useClient } from '../api/ClientProvider';
import { useLoad } from '../api/useLoad';
import { toState } from './arrival';
import { borrow, OTHER_PREFIX, OtherPage } from './borrow';
import { useDirectionStyle } from './direction';
import { usePage } from './PageModel';
import { elementsOf, findById, isLaidOut } from './place';
import { SwitchStepsContext } from './switchSteps';
import { useDestinations } from './useDestinations';
import { usePageStyle } from './usePageStyle';
import { isPlainClick } from './useSwitching';

const FRAME_HOSTS = 'techdocs.sanitizer.allowedIframeHosts';

// The addon that draws these may not come to ours, so their source stays readable.
const UNDRAWN_DIAGRAMS = `div.mermaid:is([${ADDED}], [${ADDED}] *):not(:has(svg)) { white-space: pre; overflow-x: auto; font-family: monospace }`;

/** Follows the links of another page's blocks as TechDocs follows its own. */
function useLinks(
  sections: Section<Node>[] | undefined,
  path: string | undefined,
  language = '',
): void {
  const { content } = usePage();
  const { carry } = useContext(SwitchStepsContext);
  const { basePath } = useClient().routes;
  const navigate = useNavigate();

  useEffect(() => {
    if (!content || !sections) return undefined;
    function follow(event: Event): void {
      const link = (event.target as Element).closest<HTMLAnchorElement>(
        'a[href]:not([target], [download])',
      );
      if (
        !link ||
        !isPlainClick(event as MouseEvent) ||
        link.origin !== window.location.origin
      )
        return;
      event.preventDefault();
      const { pathname, search, hash } = link;
      const shown =
        pathname === path &&
        hash &&
        findById(content!.article, OTHER_PREFIX + decodeFragment(hash));
      if (shown && isLaidOut(shown)) shown.scrollIntoView();
      else
        navigate(
          carry(pathname.slice(basePath.length) + search + hash, language),
          { state: toState({}) },
        );
    }
    const stop = new AbortController();
    for (const block of elementsOf(sections))
      block.addEventListener('click', follow, { signal: stop.signal });
    return () => stop.abort();
  }, [content, sections, path, basePath, navigate, carry, language]);
}

/** Some sections of another page, as the page in view can show them. Absent until their files have been located. */
export function useBorrowed(
  page: OtherPage | undefined,
  sections: readonly Section<Node>[] | undefined,
  toHtml?: (block: Element) => string,
): Section<Node>[] | undefined {
  const { config } = useClient().apis;
  const destinationOf = useDestinations();
  const alternate = page?.alternate;
  const href = alternate && destinationOf(alternate.site, alternate.url).href;
  const folder = href?.replace(/\/?(?:[?#].*)?$/, '/');
  const { value: copies, error } = useLoad(
    () =>
      page &&
      sections &&
      borrow(page, sections, {
        address: window.location.origin + folder,
        frameHosts: config.getOptionalStringArray(FRAME_HOSTS) ?? [],
        toHtml,
      }),
    [config, page, sections, folder, toHtml],
  );
  useLinks(copies, folder, alternate?.language);
  useDirectionStyle(alternate?.language);
  usePageStyle(copies && UNDRAWN_DIAGRAMS);
  if (error) throw error;
  return copies;
}
