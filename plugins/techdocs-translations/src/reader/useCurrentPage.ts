import {
  decodePath,
  entityRefToRoot,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useMemo } from 'react';
import { useLocation } from 'react-router-dom';
import { Destination, toDestination } from '../portal/links';
import { Family } from '../sources/buildFamily';
import { Choice, listChoices } from '../sources/choices';
import { Store } from '../sources/Store';
import { useFamily } from '../sources/useFamily';
import { ReaderPlace } from './useReaderPlace';

/** The page in view, in all its languages. */
export interface CurrentPage {
  store: Store;
  family: Family;
  place: ReaderPlace;
  isLoading: boolean;
  /** Without query and fragment, which change under the router's feet. */
  choices: Choice[];
  /** Absent outside the language folders of a site. */
  current?: Choice;
  /** A language's address with the query and fragment of this moment. */
  addressNow(choice: Choice): { url: string; hash: string };
  /** Stays in the tab or in the standalone reader, wherever the reader is. */
  destinationOf(choice: Choice, url: string): Destination;
}

export function useCurrentPage(
  place: ReaderPlace,
  isThorough = false,
): CurrentPage {
  const { subjects, own, path, root, tab } = place;
  const { store, family, isLoading } = useFamily(subjects, {
    isThorough,
    own,
    path: decodePath(path),
  });
  const location = useLocation();

  useEffect(() => {
    if (own.build.pages) store.builds.put(own.host, own.build);
  }, [store, own]);

  return useMemo(() => {
    const choicesAt = (suffix: string) => {
      const located = family.resolver.locate(
        entityRefToRoot(own.host) + path + suffix,
      );
      return located ? listChoices(store, family, located) : [];
    };
    const choices = choicesAt(location.search);
    const current = choices.find(choice => choice.isCurrent);
    let latest = { suffix: location.search, choices };

    function addressNow(choice: Choice) {
      // A click in the table of contents changes the address without telling the router.
      const isBrowserRouted = window.location.pathname.endsWith(
        location.pathname,
      );
      const { search, hash } = isBrowserRouted ? window.location : location;
      if (latest.suffix !== search + hash)
        latest = { suffix: search + hash, choices: choicesAt(search + hash) };
      const { url } =
        latest.choices.find(({ edition }) => edition === choice.edition) ??
        choice;
      return { url, hash };
    }

    function destinationOf({ edition }: Choice, url: string) {
      return toDestination(store, url, edition, host => {
        const isSameEntity =
          edition.entity?.ref === (current?.edition.entity?.ref ?? host);
        if (host === own.host && (tab === undefined || isSameEntity))
          return root;
        return (
          tab &&
          `${store.routes.entityPath(edition.entity?.ref ?? host)}/${tab}`
        );
      });
    }

    return {
      store,
      family,
      place,
      isLoading,
      choices,
      current,
      addressNow,
      destinationOf,
    };
  }, [store, family, place, isLoading, location, own, path, root, tab]);
}
