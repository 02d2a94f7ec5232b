import {
  Alternate,
  hostOf,
} from 'backstage-plugin-techdocs-translations-common';
import type { PageModel } from '../../reader/PageModel';

/** The page that the one in view was translated from, where that is in the portal. */
export function sourceOf({
  alternates,
  inView,
}: PageModel): Alternate | undefined {
  return alternates.find(
    ({ id, site, match, status }) =>
      id === inView?.site.origin &&
      hostOf(site) &&
      match === 'page' &&
      status !== 'missing',
  );
}
