import { joinsWords } from 'backstage-plugin-techdocs-translations-common';
import { useLayoutEffect } from 'react';
import { useClient } from '../../api/ClientProvider';
import { useWords } from '../../i18n/useWords';
import { PageModel, usePage } from '../../reader/PageModel';
import { useDestinations } from '../../reader/useDestinations';
import type { Query } from './answer';
import { useAnswerer } from './TranslatedSearch';

function applies(
  { settings, view, inView, alternates, content }: PageModel,
  { term, filters = {} }: Query,
): boolean {
  const asked =
    `${filters.kind}:${filters.namespace}/${filters.name}`.toLowerCase();
  if (!settings.search || !inView || !term.trim() || asked !== view.host)
    return false;
  const languages = [inView.language, content?.root.lang ?? ''];
  // In those, Backstage's engines find no word in the middle of a sentence.
  return alternates.length > 1 || languages.some(joinsWords);
}

/** Lets the search boxes, which stand outside the addons, search the docs in view. */
export function PageSearch(): null {
  const answerer = useAnswerer();
  const reader = {
    client: useClient(),
    page: usePage(),
    destinationOf: useDestinations(),
    notTranslated: useWords().t('choice.notTranslated'),
  };
  useLayoutEffect(() => {
    answerer.answer = (query, memory) =>
      applies(reader.page, query)
        ? import('./answer').then(m => m.answer(reader, query.term, memory))
        : undefined;
    return () => (answerer.answer = undefined);
  });
  return null;
}
