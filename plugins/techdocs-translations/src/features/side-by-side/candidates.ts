import {
  Alternate,
  hostOf,
  isTranslated,
} from 'backstage-plugin-techdocs-translations-common';
import { PageModel } from '../../reader/PageModel';

/** The other languages that have this page in the portal. The text in view is one of them once it is shown in another. */
export function listCandidates(
  { alternates, written }: PageModel,
  shownIn?: string,
): Alternate[] {
  return alternates.filter(
    alternate =>
      (shownIn || alternate !== written) &&
      hostOf(alternate.site) &&
      isTranslated(alternate),
  );
}
