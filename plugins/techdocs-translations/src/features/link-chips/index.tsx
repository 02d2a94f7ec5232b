import { negotiateLanguage } from 'backstage-plugin-techdocs-translations-common';
import { useEffect } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useWords } from '../../i18n/useWords';
import { usePage } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';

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
    const mayHaveBetter = ({ href }: HTMLAnchorElement) => {
      const site = resolver.locate(href)?.site;
      if (!site || site.language === wanted[0]) return false;
      return (
        (negotiateLanguage(wanted, [site, ...resolver.familyOf(site)]) ??
          site) !== site
      );
    };
    if (!links.some(mayHaveBetter)) return undefined;

    const stop = new AbortController();
    const label = (language: string) => t('link.chip', { language });
    import('./linkChips')
      .then(m =>
        m.addLinkChips(links, { sitefiles, wanted, label }, stop.signal),
      )
      .catch(error => logOnce(`Links get no chips: ${error}`));
    return () => stop.abort();
  }, [content, sitefiles, resolver, languages, t]);
  return null;
}
