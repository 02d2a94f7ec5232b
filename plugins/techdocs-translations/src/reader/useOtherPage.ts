import {
  Alternate,
  decodeFragment,
  Section,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { useNavigate } from 'react-router-dom';
import { useClient } from '../api/ClientProvider';
import { fetchPage } from '../api/pages';
import { withBeside } from './beside';
import { usePage } from './PageModel';
import { findById } from './place';
import { OTHER_PREFIX, readOtherPage } from './readOtherPage';
import { isPlainClick, useSwitching } from './useSwitching';
import { toState } from './visit';

export interface OtherPage {
  sections?: Section<Node>[];
  error?: Error;
}

/** Follows the links of another page's blocks as TechDocs follows its own. */
function useLinks(sections: OtherPage['sections']): void {
  const { content, inView, beside } = usePage();
  const { basePath } = useClient().routes;
  const navigate = useNavigate();
  const language = beside && inView?.language;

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
          withBeside(pathname.slice(basePath.length) + search + hash, language),
          { state: toState({}) },
        );
    }
    const stop = new AbortController();
    for (const { heading, blocks } of sections) {
      for (const block of [heading, ...blocks])
        block?.node.addEventListener('click', follow, { signal: stop.signal });
    }
    return () => stop.abort();
  }, [content, sections, basePath, navigate, language]);
}

/** Fetches the page in view in another language of the portal. Both fields are absent until it has arrived. */
export function useOtherPage(alternate?: Alternate): OtherPage {
  const client = useClient();
  const { destinationOf } = useSwitching();
  const href =
    alternate &&
    destinationOf(alternate, alternate.url).href.replace(
      /\/?(?:[?#].*)?$/,
      '/',
    );
  const key = href && `${href} ${alternate.site.build?.builtAt}`;
  const [loaded, setLoaded] = useState<OtherPage & { key?: string }>({});

  useEffect(() => {
    if (!alternate || !href) return undefined;
    let isCurrent = true;
    fetchPage(client, alternate.url, alternate.site.entity)
      .then(page =>
        readOtherPage(page, window.location.origin + href, alternate.language),
      )
      .then(
        sections => ({ sections }),
        error => ({ error }),
      )
      .then(result => isCurrent && setLoaded({ ...result, key }));
    return () => {
      isCurrent = false;
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the key stands for the alternate
  }, [client, key]);

  const page = loaded.key === key ? loaded : {};
  useLinks(page.sections);
  return page;
}
