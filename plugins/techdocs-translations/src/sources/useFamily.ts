import { useEffect, useMemo } from 'react';
import { buildFamily, Family, OwnBuild } from './buildFamily';
import { Edition } from './Editions';
import { EntityDocs } from './entityDocs';
import { gatherRelatives, Relatives } from './gatherRelatives';
import { hostOf } from './Library';
import { isPending } from './RequestCache';
import { Store } from './Store';
import { useStore } from './useStore';

export interface FamilyState {
  store: Store;
  family: Family;
  relatives: Relatives;
  /** The catalog has yet to answer. */
  isLoading: boolean;
  error?: Error;
}

/** The family of some entities' docs. It renders at once with what is known, and fills in. */
export function useFamily(
  subjects: readonly EntityDocs[],
  options: {
    isThorough: boolean;
    own?: OwnBuild;
    host?: string;
    path?: string;
  },
): FamilyState {
  const { store, version } = useStore();
  const { isThorough, own, host, path = '' } = options;

  const state = useMemo(() => {
    const relatives = gatherRelatives(store, subjects, {
      isThorough,
      host,
      path,
    });
    const requests = [...relatives.wanted].map(ref => store.relatives.get(ref));
    return {
      store,
      relatives,
      family: buildFamily(store, relatives, { own, path }),
      isLoading: requests.some(isPending),
      error: requests.find(request => request?.error && !request.value)?.error,
    };
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the store's contents
  }, [store, version, subjects, isThorough, own, host, path]);

  const wanted = [...state.relatives.wanted].join(' ');
  useEffect(() => {
    if (wanted) store.loadRelatives(wanted.split(' '));
  }, [store, wanted, state.isLoading]);

  useEffect(
    () => store.library.complete(state.family.resolver.sites),
    [store, state],
  );

  return state;
}

/** Fetches the page lists that some choices lead into. */
export function useVerification(
  store: Store,
  choices: readonly { edition: Edition; isChecking?: boolean }[],
): void {
  const hosts = choices.flatMap(({ edition: { site, entity } }) => {
    const host = hostOf(site);
    return host ? [store.spell(host, entity)] : [];
  });
  const key = [...new Set(hosts)].join(' ');
  const isChecking = choices.some(choice => choice.isChecking);
  useEffect(() => {
    if (key) key.split(' ').forEach(host => store.loadBuild(host));
  }, [store, key, isChecking]);
}
