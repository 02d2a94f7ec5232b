import { joinsWords } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { Cell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useWords } from '../../i18n/useWords';
import { PageModel, usePage } from '../../reader/PageModel';
import { NO_VERDICT_WHILE_SEARCHING, SEARCH_BOX } from '../../reader/techDocs';
import { useDestinations } from '../../reader/useDestinations';
import type { Query, Reader } from './answer';
import { useAnswerer } from './TranslatedSearch';

// After this Backstage answers, rather than nobody.
const LONGEST_WAIT_MS = 5_000;

function applies({
  settings,
  inView,
  alternates,
  content,
}: PageModel): boolean {
  if (!settings.search || !inView) return false;
  const languages = [inView.language, content?.root.lang ?? ''];
  // In those, Backstage's engines find no word in the middle of a sentence.
  return alternates.length > 1 || languages.some(joinsWords);
}

const isSettled = ({ page }: Reader) =>
  !page.isLoading && !page.inView?.site.isChecking;

/** The reader, once the languages of its docs are known. */
function whenSettled(latest: Cell<Reader>): Promise<Reader> {
  return new Promise(resolve => {
    const timer = setTimeout(end, LONGEST_WAIT_MS);
    const check = () => isSettled(latest.get()) && end();
    const unsubscribe = latest.subscribe(check);
    function end(): void {
      clearTimeout(timer);
      unsubscribe();
      resolve(latest.get());
    }
    check();
  });
}

const hostOf = ({ filters = {} }: Query) =>
  `${filters.kind}:${filters.namespace}/${filters.name}`.toLowerCase();

/** Lets the search boxes, which stand outside the addons, search the docs in view. */
export function PageSearch() {
  const answerer = useAnswerer();
  const reader = {
    client: useClient(),
    page: usePage(),
    destinationOf: useDestinations(),
    notTranslated: useWords().t('choice.notTranslated'),
  };
  const [latest] = useState(() => new Cell(reader));
  useLayoutEffect(() => latest.set(reader));

  useEffect(() => {
    answerer.answer = async (query, memory) => {
      const now = await whenSettled(latest);
      if (!applies(now.page) || hostOf(query) !== now.page.view.host)
        return undefined;
      return (await import('./answer')).answer(now, query.term, memory);
    };
    async function prepare({ target }: Event): Promise<void> {
      const { memory } = answerer;
      if (!memory || !(target instanceof Element && target.closest(SEARCH_BOX)))
        return;
      const now = await whenSettled(latest);
      if (applies(now.page))
        await (await import('./answer')).prepare(now, memory);
    }
    // The first query meets the same failure, and reports it.
    const onFocus = (event: Event) => prepare(event).catch(() => {});
    document.addEventListener('focusin', onFocus);
    return () => {
      answerer.answer = undefined;
      document.removeEventListener('focusin', onFocus);
    };
  }, [answerer, latest]);
  return createPortal(
    <style>{NO_VERDICT_WHILE_SEARCHING}</style>,
    document.head,
  );
}
