import {
  EntityDocs,
  entityRefToRoot,
  groupDocs,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { Survey, SurveyState } from '../../api/Survey';
import { createMatcher } from './createMatcher';
import { useView } from './view';

/** Surveys the catalog while it is mounted, and first what the address asks for. */
export function useSurvey(
  entities: ReadonlyMap<string, EntityDocs> | undefined,
): SurveyState | undefined {
  const client = useClient();
  const survey = client.keep(Survey, () => new Survey(client));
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

  const [read] = useView();
  const [search, owner, work] = [read('q'), read('owner'), read('work')];
  useEffect(() => {
    const matches = createMatcher(search, 'en');
    survey.prefer(
      docs =>
        (!owner || docs.owner === owner) && matches([docs.title, docs.ref]),
    );
    survey.prefer(({ ref }) => work.startsWith(entityRefToRoot(ref)));
  }, [survey, groups, search, owner, work]);

  return useCell(survey.state);
}
