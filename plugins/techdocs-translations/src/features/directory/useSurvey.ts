import {
  entityRefToRoot,
  groupDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo, useState } from 'react';
import { useCell } from '../../api/Cell';
import type { Client } from '../../api/Client';
import { useClient } from '../../api/ClientProvider';
import { useDirectoryState } from '../../api/directoryAddress';
import { perApp } from '../../api/perApp';
import { Survey, SurveyState } from '../../api/Survey';
import { createMatcher } from './createMatcher';
import { useCatalog } from './useCatalog';

// A large catalog takes longer to list than the first rows take to read.
const FIRST_ENTITIES = 100;

const useSurveyOfApp = perApp((client: Client) => new Survey(client));

export interface SurveyView {
  survey?: SurveyState;
  /** In builds. Absent while the catalog is not listed in full, and once all is read. */
  progress?: { done: number; total: number };
  isReading: boolean;
  error?: Error;
  retry(): void;
}

/** Surveys the catalog while it is mounted, and first what the address asks for. */
export function useSurvey(): SurveyView {
  const client = useClient();
  const survey = useSurveyOfApp(client);
  const state = useCell(survey.state);
  const [limit, setLimit] = useState(state ? undefined : FIRST_ENTITIES);
  const { entities, isPartial, error, retry } = useCatalog(limit);
  const index = useCell(client.sitefiles.state);
  const groups = useMemo(
    () => entities && groupDocs(index, entities.values()),
    [index, entities],
  );

  useEffect(() => {
    if (!groups || !entities) return undefined;
    const stop = new AbortController();
    client.sitefiles.prepare(groups.flatMap(({ sites }) => sites));
    survey.run(groups, entities, stop.signal);
    return () => stop.abort();
  }, [client, survey, groups, entities]);

  const current = state?.groups === groups ? state : undefined;
  const isDone = current && current.done === current.total;
  const needsRest = isPartial && (isDone || Boolean(state?.rows.length));
  useEffect(() => {
    if (needsRest) setLimit(undefined);
  }, [needsRest]);

  const [read] = useDirectoryState();
  const [search, owner, work] = [read('q'), read('owner'), read('work')];
  useEffect(() => {
    const matches = createMatcher(search, 'en');
    survey.prefer(
      docs =>
        (!owner || docs.owner === owner) && matches([docs.title, docs.ref]),
    );
    survey.prefer(({ ref }) => work.startsWith(entityRefToRoot(ref)));
  }, [survey, groups, search, owner, work]);

  return {
    survey: state,
    progress: isPartial || isDone ? undefined : current,
    isReading: !error && (isPartial || !isDone),
    error,
    retry,
  };
}
