import { hostOf } from 'backstage-plugin-techdocs-translations-common';
import { lazy } from 'react';
import { usePage } from '../../reader/PageModel';

const Own = lazy(() =>
  import('./OwnNavigation').then(m => ({ default: m.OwnNavigation })),
);

/** Only a build with several sites can have another language in its navigation. */
export function Navigation() {
  const { family, view } = usePage();
  const builtHere = family.resolver.sites.filter(
    site => hostOf(site) === view.host,
  );
  return builtHere.length > 1 ? <Own /> : null;
}
