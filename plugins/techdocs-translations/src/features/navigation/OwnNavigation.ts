import {
  entityRefToRoot,
  hostOf,
  Site,
  splitDocsAddress,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { usePage } from '../../reader/PageModel';
import { useFolderTitle, useNavigationFilter } from '../../reader/navigation';
import { nameOf } from '../../ui/LanguageName';

/** The name of a site's folder, where that is the code of its language or of its country, as `ja`, `pt-br` and `tw` are. */
function languageFolderOf({ root, language }: Site): string | undefined {
  const path = splitDocsAddress(root.url)?.rest ?? '';
  const name = path.split('/').filter(Boolean).pop() ?? '';
  const [code] = name.toLowerCase().split(/[-_]/);
  const { region } = new Intl.Locale(language).maximize();
  const codes = [language.split('-')[0], region?.toLowerCase()];
  return codes.includes(code) ? name : undefined;
}

/** Where MkDocs has put all languages into one navigation, shows the one in view. */
export function OwnNavigation(): null {
  const { family, view, inView, alternates } = usePage();
  const own = alternates.length > 1 ? inView?.site : undefined;
  useFolderTitle(own && languageFolderOf(own), own && nameOf(own));
  useNavigationFilter(
    useMemo(() => {
      const { resolver } = family;
      const siteAt = (path: string) =>
        resolver.locate(entityRefToRoot(view.host) + path)?.site;
      const here = siteAt(view.path);
      if (!here || here.role === 'lobby') return undefined;

      // Each folder may have a family of its own, so a site is foreign wherever its family has one for this reader.
      const isBuiltHere = (site: Site) => hostOf(site) === view.host;
      const replaces = (other: Site, site: Site) =>
        other === here ||
        (isBuiltHere(other) &&
          other.language === here.language &&
          site.language !== here.language);
      const foreign = new Set<Site | undefined>(
        resolver.sites.filter(
          site =>
            site !== here &&
            isBuiltHere(site) &&
            resolver.familyOf(site).some(other => replaces(other, site)),
        ),
      );
      return foreign.size > 0 ? path => foreign.has(siteAt(path)) : undefined;
    }, [family, view]),
  );
  return null;
}
