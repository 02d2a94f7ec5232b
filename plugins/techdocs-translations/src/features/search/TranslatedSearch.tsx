import { ApiProvider } from '@backstage/core-app-api';
import { ApiHolder, useApiHolder } from '@backstage/core-plugin-api';
import { SearchApi, searchApiRef } from '@backstage/plugin-search-react';
import { ReactNode, useMemo } from 'react';
import { useShared } from '../../api/shared';
import type { PageModel } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';
import type { SearchMemory } from './answer';

type Query = Parameters<SearchApi['query']>[0];

// Backstage's engines find no word in the middle of a sentence in these.
const UNSPACED = /^(?:ja|zh|yue|ko|th|lo|km|my)\b/;

function applies(
  { settings, view, inView, alternates, content }: PageModel,
  { term, filters = {} }: Query,
): boolean {
  const asked =
    `${filters.kind}:${filters.namespace}/${filters.name}`.toLowerCase();
  if (!settings.search || !inView || !term.trim() || asked !== view.host)
    return false;
  return (
    alternates.length > 1 ||
    [inView.language, content?.root.lang ?? ''].some(language =>
      UNSPACED.test(language),
    )
  );
}

/** Has the search boxes of the reader inside it answer in the language that is being read. */
export function TranslatedSearch({ children }: { children?: ReactNode }) {
  const backstage = useApiHolder().get(searchApiRef);
  const shared = useShared();
  const apis = useMemo(() => {
    const memory: SearchMemory = {};
    const api: SearchApi = {
      async query(query, options) {
        const page = shared.page.get() as PageModel | undefined;
        try {
          if (page && applies(page, query))
            return await (
              await import('./answer')
            ).answer(shared.client.get()!, page, query.term, memory);
        } catch (error) {
          logOnce(`Backstage's own search answers, after an error: ${error}`);
        }
        return backstage!.query(query, options);
      },
    };
    return {
      get: ref => (backstage && ref.id === searchApiRef.id ? api : undefined),
    } as ApiHolder;
  }, [backstage, shared]);
  return <ApiProvider apis={apis}>{children}</ApiProvider>;
}
