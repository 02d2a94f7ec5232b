import {
  detailsOf,
  pageKey,
  SectionChange,
} from 'backstage-plugin-techdocs-translations-common';
import { useClient } from '../../api/ClientProvider';
import { loadDetails } from '../../api/details';
import { useLoad } from '../../api/useLoad';
import { usePage } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';

const NONE: SectionChange[] = [];

/** The sections of the page in view that are behind. Empty until they are known, and where the build does not know them. */
export function useChanges(): SectionChange[] {
  const client = useClient();
  const { inView, family } = usePage();
  const { site, place } = family.resolver.locate(inView!.url)!;
  const compared = site.statuses?.changes;
  const key = pageKey(place.path);
  const isOutdated = inView!.status === 'outdated';
  const needsDetails = isOutdated && !compared && site.build?.hasDetails;
  const { value: details, error } = useLoad(
    () => (needsDetails ? loadDetails(client, site) : undefined),
    [client, needsDetails, site.id, site.build?.builtAt],
  );
  if (error) logOnce(`The changed sections are not known: ${error}`);

  const recorded = details && detailsOf(details, site, key)?.changes;
  return (isOutdated && (compared?.get(key) ?? recorded)) || NONE;
}
