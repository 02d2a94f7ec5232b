import {
  Alternate,
  decodeFragment,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useContext, useEffect } from 'react';
import { useNavigate } from 'react-router-dom';
import { useClient } from '../api/ClientProvider';
import { fetchPage } from '../api/pages';
import { useLoad } from '../api/useLoad';
import { toState } from './arrival';
import { usePage } from './PageModel';
import { findById } from './place';
import { OTHER_PREFIX, readOtherPage } from './readOtherPage';
import { SwitchStepsContext } from './switchSteps';
import { useDestinations } from './useDestinations';
import { isPlainClick } from './useSwitching';

interface OtherPage {
  sections?: Section<Node>[];
  error?: Error;
}

/** Follows the links of another page's blocks as TechDocs follows its own. */
function useLinks(sections: OtherPage['sections'], language = ''): void {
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
      if (link.getAttribute('href')!.startsWith('#'))
        findById(
          content!.article,
          OTHER_PREFIX + decodeFragment(hash),
        )?.scrollIntoView();
      else
        navigate(
          carry(pathname.slice(basePath.length) + search + hash, language),
          { state: toState({}) },
        );
    }
    const stop = new AbortController();
    for (const { heading, blocks } of sections) {
      for (const block of [heading, ...blocks])
        block?.node.addEventListener('click', follow, { signal: stop.signal });
    }
    return () => stop.abort();
  }, [content, sections, basePath, navigate, carry, language]);
}

/** Fetches the page in view in another language of the portal. Both fields are absent until it has arrived. */
export function useOtherPage(alternate?: Alternate): OtherPage {
  const client = useClient();
  const destinationOf = useDestinations();
  const href = alternate && destinationOf(alternate.site, alternate.url).href;
  const folder = href?.replace(/\/?(?:[?#].*)?$/, '/');
  const { value: sections, error } = useLoad(
    () =>
      alternate &&
      fetchPage(client, alternate.url, alternate.site.entity).then(page =>
        readOtherPage(
          page,
          window.location.origin + folder,
          alternate.language,
        ),
      ),
    [client, folder, alternate?.site.build?.builtAt],
  );
  useLinks(sections, alternate?.language);
  return { sections, error };
}
