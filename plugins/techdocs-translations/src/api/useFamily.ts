import {
  buildFamily,
  Family,
  FamilyInput,
  FamilySite,
  Focus,
  gatherFamily,
  hostOf,
  Question,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo } from 'react';
import { useCell } from './Cell';
import { Client } from './Client';
import { useClient } from './ClientProvider';
import { Outcome } from './RequestCache';

interface FamilyState {
  family: Family;
  input: FamilyInput;
  /** The catalog has yet to answer. */
  isLoading: boolean;
  /** A request has failed, so translations or their statuses may be lacking. */
  error?: Error;
}

function valuesOf<T>(
  outcomes: ReadonlyMap<string, Outcome<T>>,
  otherwise: T,
): Map<string, T> {
  return new Map(
    [...outcomes].map(([key, { value }]) => [key, value ?? otherwise]),
  );
}

/** Finds the statuses of those translations whose builds are at hand, and were made apart from their origin's. */
function compareBuiltApart(client: Client, family: Family): void {
  for (const site of family.resolver.sites) {
    if (!site.comparisonKey) continue;
    const origin = family.resolver.site(site.origin!)!;
    if (!origin.build)
      client.loadBuild(client.spell(hostOf(origin)!, origin.entity));
    else
      client.comparisons.load(site.comparisonKey, () =>
        import('./details').then(({ loadComparison }) =>
          loadComparison(client, family, site),
        ),
      );
  }
}

/** The family of what is in view. It renders at once with what is known, and fills in. */
export function useFamily({
  subjects,
  host,
  path,
  isThorough,
}: Focus): FamilyState {
  const client = useClient();
  const index = useCell(client.sitefiles.state);
  const answers = useCell(client.answers.outcomes);
  const compared = useCell(client.comparisons.outcomes);
  const built = useCell(client.builds.outcomes);

  const state = useMemo(() => {
    const focus = { subjects, host, path, isThorough };
    const builds = valuesOf(built, {});
    const { questions, ...gathered } = gatherFamily(
      index,
      valuesOf(answers, []),
      builds,
      focus,
    );
    // An entity is withheld until the catalog shows it to this reader, or cannot say.
    const isWithheld = (question: Question) =>
      question.startsWith('entity') &&
      (!answers.has(question) || answers.get(question)!.value);
    const input = {
      ...gathered,
      builds,
      outlined: index.outlined,
      defaultLanguage: client.settings.defaultLanguage,
      comparisons: valuesOf(compared, {}),
      withheld: new Set(
        questions.filter(isWithheld).map(question => question.split(' ')[1]),
      ),
      path,
    };
    const family = buildFamily(input);

    const ofCatalog = questions.map(question => answers.get(question));
    const ofSites = family.resolver.sites
      .filter(({ role }) => role !== 'hidden')
      .flatMap(site => [
        built.get(hostOf(site) ?? ''),
        compared.get(site.comparisonKey ?? ''),
      ]);
    const failed = [...ofCatalog, ...ofSites].find(
      outcome => outcome?.error && !outcome.value,
    );
    const isLoading = ofCatalog.includes(undefined);
    return { questions, input, family, isLoading, error: failed?.error };
  }, [
    client,
    index,
    answers,
    built,
    compared,
    subjects,
    host,
    path,
    isThorough,
  ]);

  useEffect(() => {
    client.ask(state.questions);
    client.sitefiles.prepare(state.input.sites);
    compareBuiltApart(client, state.family);
  }, [client, state]);
  return state;
}

/** Fetches the builds of some sites, so that links into them can be verified. */
export function useVerification(leads: readonly { site: FamilySite }[]): void {
  const client = useClient();
  useEffect(() => {
    for (const { site } of leads) {
      const host = hostOf(site);
      if (host) client.loadBuild(client.spell(host, site.entity));
    }
  });
}
