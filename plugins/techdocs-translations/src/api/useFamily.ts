import {
  buildFamily,
  Family,
  FamilyInput,
  FamilySite,
  Focus,
  gatherFamily,
  hostOf,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo } from 'react';
import { useCell } from './Cell';
import { Client } from './Client';
import { useClient } from './ClientProvider';
import { Outcome } from './RequestCache';

export interface FamilyState {
  family: Family;
  input: FamilyInput;
  /** The catalog has yet to answer. */
  isLoading: boolean;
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
      client.comparisons.load(site.comparisonKey, async () =>
        (await import('./details')).loadComparison(client, family, site),
      );
  }
}

/** What every family is built from, besides its sites and entities. */
function useKnown() {
  const { sitefiles, builds, settings } = useClient();
  const { outlined } = useCell(sitefiles.state);
  const outcomes = useCell(builds.outcomes);
  const { defaultLanguage } = settings;
  return useMemo(
    () => ({ builds: valuesOf(outcomes, {}), outlined, defaultLanguage }),
    [outcomes, outlined, defaultLanguage],
  );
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
  const known = useKnown();

  const state = useMemo(() => {
    const focus = { subjects, host, path, isThorough };
    const { questions, ...gathered } = gatherFamily(
      index,
      valuesOf(answers, []),
      known.builds,
      focus,
    );
    // An entity is withheld until the catalog shows it to this reader, or cannot say.
    const withheld = new Set(
      questions
        .filter(
          question =>
            question.startsWith('entity') &&
            (!answers.has(question) || answers.get(question)!.value),
        )
        .map(question => question.split(' ')[1]),
    );
    const input = {
      ...known,
      ...gathered,
      comparisons: valuesOf(compared, {}),
      withheld,
      path,
    };
    const outcomes = questions.map(question => answers.get(question));
    return {
      questions,
      input,
      family: buildFamily(input),
      isLoading: outcomes.includes(undefined),
      error: outcomes.find(outcome => outcome?.error && !outcome.value)?.error,
    };
  }, [index, answers, compared, known, subjects, host, path, isThorough]);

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
