import {
  createComponentExtension,
  createPlugin,
  createRoutableExtension,
} from '@backstage/core-plugin-api';
import { createTechDocsAddonExtension } from '@backstage/plugin-techdocs-react';
import { Component, ComponentType, PropsWithChildren } from 'react';
import { directoryRouteRef, externalRoutes, routes } from '../api/routes';
import { TranslatedSearch } from '../features/search/TranslatedSearch';
import { headerAddon, subheaderAddon } from './addons';
import { SearchLanguageFilter } from './SearchLanguageFilter';

/**
 * The plugin itself, for a host that registers plugins by their objects, or to bind its routes.
 *
 * @public
 */
export const techDocsTranslationsPlugin = createPlugin({
  id: 'techdocs-translations',
  routes,
  externalRoutes,
});

const HeaderAddon = techDocsTranslationsPlugin.provide(
  createTechDocsAddonExtension(headerAddon),
);
const SubheaderAddon = techDocsTranslationsPlugin.provide(
  createTechDocsAddonExtension(subheaderAddon),
);

// An addon has one location, and ours needs two. TechDocs finds addons by
// walking the children of elements that it never renders, so default children
// let one element stand for both. React keeps those for classes alone.
class BothAddons extends Component {
  static defaultProps = {
    children: [
      <HeaderAddon key="header" />,
      <SubheaderAddon key="subheader" />,
    ],
  };

  render() {
    return null;
  }
}

/**
 * The language switcher. Put it under `TechDocsAddons`, in the standalone
 * reader and in the entity's Docs tab.
 *
 * @public
 */
export const TechDocsLanguageSwitcher: ComponentType = BothAddons;

/**
 * Has TechDocs' search box answer in the language that is being read. Put it
 * around a reader that has the language switcher.
 *
 * @public
 */
export const TechDocsTranslatedSearch: ComponentType<PropsWithChildren> =
  TranslatedSearch;

/**
 * A language filter for the portal's search page. It shows once the search backend's module is installed.
 *
 * @public
 */
export const TechDocsLanguageFilter: ComponentType<{ className?: string }> =
  SearchLanguageFilter;

/**
 * Lists the languages of the current entity's docs.
 *
 * @public
 */
export const EntityTranslationsCard: ComponentType =
  techDocsTranslationsPlugin.provide(
    createComponentExtension({
      name: 'EntityTranslationsCard',
      component: {
        lazy: () =>
          import('../features/card/TranslationsCard').then(
            m => m.TranslationsCard,
          ),
      },
    }),
  );

/**
 * The overview of the portal's translations, with the public docs, the address tester and the configuration report.
 *
 * @public
 */
export const TranslationsPage: ComponentType =
  techDocsTranslationsPlugin.provide(
    createRoutableExtension({
      name: 'TranslationsPage',
      mountPoint: directoryRouteRef,
      component: () => import('./DirectoryPage').then(m => m.DirectoryPage),
    }),
  );
