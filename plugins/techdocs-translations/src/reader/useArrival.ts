import { decodeFragment } from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { useLocation, useNavigate } from 'react-router-dom';
import { useCell } from '../api/Cell';
import { Departure } from '../api/Client';
import { useClient } from '../api/ClientProvider';
import { holdPlace } from './holdPlace';
import { usePage } from './PageModel';
import { blocksOf, findById } from './place';
import { Arrival, readArrival, toState } from './visit';

/** How the reader came to this page: the page that they left, while it is at hand, and where they are to be. */
export function useArrival(): Arrival & { departure?: Departure } {
  const arrival = readArrival(useLocation().state);
  const { departure } = useCell(useClient().trail);
  return {
    ...arrival,
    departure: departure?.id === arrival?.departureId ? departure : undefined,
  };
}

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
 * TechDocs looks up without decoding it.
 */
export function useHeldPlace(
  place: Arrival['place'],
  instead?: HTMLElement,
): void {
  const { content } = usePage();
  const location = useLocation();
  const movedAt = useRef<unknown>();
  const { index = -1, offset = 0, isLoose = !place } = place ?? {};

  useLayoutEffect(() => {
    if (!content || movedAt.current === location) return undefined;
    const target = findById(content.article, decodeFragment(location.hash));
    const element = instead ?? blocksOf(content.article)[index] ?? target;
    return (
      element &&
      holdPlace(
        content,
        { element, offset, isLoose, target },
        () => (movedAt.current = location),
      )
    );
  }, [content, location, instead, index, offset, isLoose]);

  // TechDocs places its sidebars once, which can be before the new entity's
  // header has its full height. It places them again on any scroll.
  useEffect(() => {
    if (content) window.dispatchEvent(new Event('scroll'));
  }, [content]);
}
