import { FamilySite } from 'backstage-plugin-techdocs-translations-common';
import { useContext } from 'react';
import { useClient } from '../api/ClientProvider';
import { Destination, toDestination } from '../api/destination';
import { usePage } from './PageModel';
import { SwitchStepsContext } from './switchSteps';

/** Makes links from the page in view. They stay in the tab or in the standalone reader, wherever the reader is. */
export function useDestinations() {
  const client = useClient();
  const { view, inView } = usePage();
  const { carry } = useContext(SwitchStepsContext);
  const { tab, root } = view;

  return (site: FamilySite, url: string): Destination => {
    function rootOf(host: string): string | undefined {
      const isSameEntity =
        site.entity?.ref === (inView?.site.entity?.ref ?? host);
      if (host === view.host && (tab === undefined || isSameEntity))
        return root;
      return (
        tab && `${client.routes.entityPath(site.entity?.ref ?? host)}/${tab}`
      );
    }
    const carried = site.root.host ? url : carry(url, site.language);
    return toDestination(client, { url: carried, site }, rootOf);
  };
}
