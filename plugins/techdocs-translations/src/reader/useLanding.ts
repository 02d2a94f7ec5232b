import { decodeFragment } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { Arrival, readArrival, toState } from './arrival';
import { choose, listFolds } from './folds';
import { holdPlace } from './holdPlace';
import { usePage } from './PageModel';
import { elementAt, findById } from './place';
import { placeSidebars } from './techDocs';

/** Writes a landing into the address and its history entry, so that a reload finds it too. */
export function useRecordedLanding(landing?: Arrival & { id: string }): void {
  const { pathname, search, hash, state } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    if (!landing) return;
    const { id, ...found } = landing;
    const next = toState({
      departureId: readArrival(state)?.departureId,
      ...found,
    });
    if (
      id === decodeFragment(hash) &&
      JSON.stringify(next) === JSON.stringify(state)
    )
      return;
    navigate(
      { pathname, search, hash: id && `#${encodeURI(id)}` },
      { replace: true, state: next },
    );
  }, [landing, pathname, search, hash, state, navigate]);
}

/**
 * Holds the reader at an element, else at a place, else at the fragment, which
 * TechDocs looks up without decoding it. Tabs and details are set first.
 */
export function useHeldPlace(
  { place, choices }: Arrival,
  instead?: HTMLElement,
): void {
  const { content } = usePage();
  const location = useLocation();
  const movedAt = useRef<unknown>();

  useLayoutEffect(() => {
    if (!content || movedAt.current === location) return undefined;
    listFolds(content.article).forEach((fold, i) => choose(fold, choices?.[i]));
    const { offset = 0, isLoose = !place } = place ?? {};
    const target = findById(content.article, decodeFragment(location.hash));
    const element =
      instead ?? (place && elementAt(content.article, place)) ?? target;
    return (
      element &&
      holdPlace(
        content,
        { element, offset, isLoose, target },
        () => (movedAt.current = location),
      )
    );
  }, [content, location, instead, place, choices]);

  useEffect(() => {
    if (content) placeSidebars();
  }, [content]);
}
