import {
  Alternate,
  readSections,
} from 'backstage-plugin-techdocs-translations-common';
import { useClient } from '../api/ClientProvider';
import { fetchPage } from '../api/pages';
import { useLoad } from '../api/useLoad';
import type { OtherPage } from './borrow';
import { parsePage } from './parsePage';
import { DOM } from './place';

/** Fetches the page in view in another language of the portal. There is neither a page nor an error until it has arrived. */
export function useOtherPage(alternate?: Alternate): {
  page?: OtherPage;
  error?: Error;
  retry(): void;
} {
  const client = useClient();
  const {
    value: page,
    error,
    retry,
  } = useLoad(
    () =>
      alternate &&
      fetchPage(client, alternate.url, alternate.site.entity).then(fetched => ({
        ...fetched,
        alternate,
        sections: readSections<Node>(parsePage(fetched.html), DOM),
      })),
    [client, alternate?.url, alternate?.site.build?.builtAt],
  );
  return { page, error, retry };
}
