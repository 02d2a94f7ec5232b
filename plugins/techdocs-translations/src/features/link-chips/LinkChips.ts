import { useEffect } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { addLinkChips } from './addLinkChips';

/** Marks the links to other sites that have the same page in the reader's language. */
export function LinkChips(): null {
  const { sitefiles } = useClient();
  const { resolver } = useCell(sitefiles.state);
  const { content, preference } = usePage();
  const { t } = useWords();
  const languages = preference.wanted.join(' ');

  useEffect(() => {
    if (!content || !languages) return undefined;
    const wanted = languages.split(' ');
    const links = [
      ...content.article.querySelectorAll<HTMLAnchorElement>('a[href^="http"]'),
    ].filter(link => link.origin !== window.location.origin);
    const stop = new AbortController();
    const label = (language: string) => t('link.chip', { language });
    addLinkChips(links, { sitefiles, wanted, label }, stop.signal);
    return () => stop.abort();
  }, [content, sitefiles, resolver, languages, t]);
  return null;
}
