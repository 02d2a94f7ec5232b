import { ApiProvider } from '@backstage/core-app-api';
import { ApiHolder, useApiHolder } from '@backstage/core-plugin-api';
import { SearchApi, searchApiRef } from '@backstage/plugin-search-react';
import { ReactNode, useEffect, useMemo, useState } from 'react';
import { perApp } from '../../api/perApp';
import { logOnce } from '../../ui/log';
import type { Query, Results, SearchMemory } from './answer';

/** How the page in view answers a query. It gives undefined for one that is Backstage's to answer. */
export const useAnswerer = perApp(
  (): {
    answer?(query: Query, memory: SearchMemory): Promise<Results | undefined>;
    /** That of the boxes which are on the page. */
    memory?: SearchMemory;
  } => ({}),
);

/** Has the search boxes of the reader inside it answer in the language that is being read. */
export function TranslatedSearch({ children }: { children?: ReactNode }) {
  const backstage = useApiHolder().get(searchApiRef);
  const answerer = useAnswerer();
  const [memory] = useState<SearchMemory>({});
  useEffect(() => {
    answerer.memory = memory;
    return () => {
      if (answerer.memory === memory) answerer.memory = undefined;
    };
  }, [answerer, memory]);
  const apis = useMemo(() => {
    const api: SearchApi = {
      async query(query, options) {
        // A box asks before anything is typed, and shows that answer until the next has arrived.
        if (!query.term.trim() && query.filters?.name) return { results: [] };
        const results = await answerer
          .answer?.(query, memory)
          .catch(error =>
            logOnce(`Backstage's own search answers, after an error: ${error}`),
          );
        return results ?? backstage!.query(query, options);
      },
    };
    return {
      get: ref => (backstage && ref.id === searchApiRef.id ? api : undefined),
    } as ApiHolder;
  }, [backstage, answerer, memory]);
  return <ApiProvider apis={apis}>{children}</ApiProvider>;
}
