import { decodeFragment } from 'backstage-plugin-techdocs-translations-common';
import { Content, hasBeenSeen } from '../../reader/content';
import { findById, findPlace, Place } from '../../reader/place';

/** What a switch should keep: the fragment's target where the reader is still at it, or else the top of the window. */
export function placeToKeep(
  content: Content,
  hash: string,
  isAutomatic: boolean,
): (Place & { anchor?: string }) | undefined {
  const { article } = content;
  const anchor = decodeFragment(hash);
  const target = findById(article, anchor);
  const ofTarget = target && findPlace(article, target);
  if (ofTarget) {
    const { top } = target.getBoundingClientRect();
    const { scrollHeight, clientHeight, scrollTop } = document.documentElement;
    // The last sections of a page cannot be scrolled to the top.
    const reach =
      scrollHeight - clientHeight - scrollTop < 2 ? clientHeight : 2;
    if (isAutomatic || !hasBeenSeen(content) || (top > -2 && top < reach))
      return { ...ofTarget, offset: 0, isLoose: true, anchor };
  }
  const place = findPlace(article);
  return place && (place.index > 0 || place.offset < 0) ? place : undefined;
}
