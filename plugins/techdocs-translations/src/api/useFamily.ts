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

/** What every family is built from, besides its sites and entities. */
export function useKnown() {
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
    const input = { ...known, ...gathered, withheld, path };
    const outcomes = questions.map(question => answers.get(question));
    return {
      questions,
      input,
      family: buildFamily(input),
      isLoading: outcomes.includes(undefined),
      error: outcomes.find(outcome => outcome?.error && !outcome.value)?.error,
    };
  }, [index, answers, known, subjects, host, path, isThorough]);

  useEffect(() => {
    client.ask(state.questions);
    client.sitefiles.prepare(state.input.sites);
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
