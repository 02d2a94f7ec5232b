import { useTechDocsReaderPage } from '@backstage/plugin-techdocs-react';
import { languageDirection } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect } from 'react';
import { turnUntranslated, useDirectionStyle } from './direction';
import { usePage } from './PageModel';
import { blocksOf } from './place';
import { keepFrameLeftToRight } from './techDocs';

/** Gives the content its true `lang` and `dir`, and the header the site's name in that language. */
export function usePageLanguage(): void {
  const { content, alternates, inView, written, family, view } = usePage();
  // Where nobody has said what the language is, the page's own markup knows best.
  const isKnown = alternates.length > 1 || inView?.site.entity?.language;
  const language = isKnown ? written?.language : undefined;
  useLayoutEffect(() => {
    if (!content || !language) return;
    content.article.lang = language;
    content.article.dir = languageDirection(language);
    keepFrameLeftToRight(content.root);
    if (content.article.dir === 'rtl')
      blocksOf(content.article).forEach(turnUntranslated);
  }, [content, language]);
  useDirectionStyle(language);

  const { title, setTitle } = useTechDocsReaderPage();
  const { languages, siteName } = family.homes.get(view.host)?.build ?? {};
  const name = languages && (inView?.site.recorded?.siteName ?? siteName);
  useEffect(() => {
    if (name && title !== name) setTitle(name);
  }, [name, title, setTitle]);
}
