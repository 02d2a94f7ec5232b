import { FamilySite } from 'backstage-plugin-techdocs-translations-common';
import { Client } from '../api/Client';
import { Destination, toDestination } from '../api/destination';
import { withBeside } from './beside';
import type { PageModel } from './PageModel';

/** A link from the page in view. It stays in the tab or in the standalone reader, and side by side, wherever the reader is. */
export function destinationFrom(
  client: Client,
  { view, inView, beside }: PageModel,
  site: FamilySite,
  url: string,
): Destination {
  const { tab, root } = view;
  const other = beside === site.language ? inView?.language : beside;
  return toDestination(
    client,
    { url: site.root.host ? url : withBeside(url, other), site },
    host => {
      const isSameEntity =
        site.entity?.ref === (inView?.site.entity?.ref ?? host);
      if (host === view.host && (tab === undefined || isSameEntity))
        return root;
      return (
        tab && `${client.routes.entityPath(site.entity?.ref ?? host)}/${tab}`
      );
    },
  );
}
