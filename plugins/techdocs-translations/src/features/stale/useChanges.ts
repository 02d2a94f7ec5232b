import {
  Comparison,
  detailsOf,
  pageKey,
  SectionChange,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';
import { useClient } from '../../api/ClientProvider';
import { loadDetails } from '../../api/details';
import { usePage } from '../../reader/PageModel';
import { logOnce } from '../../ui/log';

const NONE: SectionChange[] = [];

/** The sections of the page in view that are behind. Empty until they are known, and where the build does not know them. */
export function useChanges(): SectionChange[] {
  const client = useClient();
  const { inView, family } = usePage();
  const { site, place } = family.resolver.locate(inView!.url)!;
  const [loaded, setLoaded] = useState<Comparison['changes']>();
  const compared = site.statuses?.changes;
  const key = pageKey(place.path);

  useEffect(() => {
    if (compared || !site.build?.hasDetails) return undefined;
    let isCurrent = true;
    loadDetails(client, site).then(
      details =>
        isCurrent &&
        setLoaded(
          new Map([
            [site.id + key, detailsOf(details, site, key)?.changes ?? NONE],
          ]),
        ),
      error => logOnce(`The changed sections are not known: ${error}`),
    );
    return () => {
      isCurrent = false;
    };
  }, [client, site, key, compared]);

  return compared?.get(key) ?? loaded?.get(site.id + key) ?? NONE;
}
