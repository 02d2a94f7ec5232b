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
  const answers = useCell(client.entities.outcomes);
  const known = useKnown();

  const state = useMemo(() => {
    const focus = { subjects, host, path, isThorough };
    const { wanted, ...gathered } = gatherFamily(
      index,
      valuesOf(answers, []),
      focus,
    );
    // An entity is withheld until the catalog shows it to this reader, or cannot say.
    const withheld = new Set(
      wanted.filter(ref => !answers.has(ref) || answers.get(ref)!.value),
    );
    const input = { ...known, ...gathered, withheld, path };
    const outcomes = wanted.map(ref => answers.get(ref));
    return {
      wanted,
      input,
      family: buildFamily(input),
      isLoading: outcomes.includes(undefined),
      error: outcomes.find(outcome => outcome?.error && !outcome.value)?.error,
    };
  }, [index, answers, known, subjects, host, path, isThorough]);

  useEffect(() => {
    client.loadEntities(state.wanted);
    client.sitefiles.prepare(state.input.sites);
  }, [client, state]);
  return state;
}

/** Fetches the builds of some sites, so that links into them can be verified. */
export function useVerification(leads: readonly { site: FamilySite }[]): void {
  const client = useClient();
  const hosts = leads.flatMap(({ site }) => {
    const host = hostOf(site);
    return host ? [client.spell(host, site.entity)] : [];
  });
  const key = [...new Set(hosts)].join(' ');
  const isChecking = leads.some(({ site }) => site.isChecking);
  useEffect(() => {
    if (key) key.split(' ').forEach(host => client.loadBuild(host));
  }, [client, key, isChecking]);
}
