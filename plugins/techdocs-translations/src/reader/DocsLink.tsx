import { Link } from '@backstage/core-components';
import { useTheme } from '@material-ui/core/styles';
import { FamilySite } from 'backstage-plugin-techdocs-translations-common';
import { ReactNode } from 'react';
import { useClient } from '../api/ClientProvider';
import { toDestination } from '../api/destination';
import { ExternalLink } from '../ui/ExternalLink';
import { toState } from './arrival';

/** A link to a resolver's address, which opens in exactly that language, whatever the reader's preference. */
export function DocsLink(props: {
  url: string;
  site: FamilySite;
  children: ReactNode;
}) {
  const { palette } = useTheme();
  const { href, route } = toDestination(useClient(), props);
  const link = { hrefLang: props.site.language, children: props.children };
  return route ? (
    <Link
      {...link}
      to={route}
      state={toState({})}
      underline="always"
      style={{ color: palette.link }}
      noTrack
    />
  ) : (
    <ExternalLink {...link} href={href} />
  );
}
