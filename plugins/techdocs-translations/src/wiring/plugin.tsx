import { createApiRef } from '@backstage/core-plugin-api';
import {
  ApiBlueprint,
  createFrontendFeatureLoader,
  createFrontendModule,
  createFrontendPlugin,
  FrontendFeatureLoader,
  FrontendModule,
  PageBlueprint,
  PluginWrapperBlueprint,
} from '@backstage/frontend-plugin-api';
import { EntityCardBlueprint } from '@backstage/plugin-catalog-react/alpha';
import { SearchFilterBlueprint } from '@backstage/plugin-search-react/alpha';
import { AddonBlueprint } from '@backstage/plugin-techdocs-react/alpha';
import TranslateIcon from '@material-ui/icons/Translate';
import { directoryRouteRef, externalRoutes, routes } from '../api/routes';
import { TranslatedSearch } from '../features/search/TranslatedSearch';
import { headerAddon, subheaderAddon } from './addons';
import { isTranslationsAvailable } from './isTranslationsAvailable';
import { SearchLanguageFilter } from './SearchLanguageFilter';

/**
 * The TechDocs addons and the reader's search. They need the plugin to be installed too.
 *
 * @public
 */
export const techDocsTranslationsModule: FrontendModule = createFrontendModule({
  pluginId: 'techdocs',
  extensions: [
    AddonBlueprint.make({ name: 'language-switcher', params: headerAddon }),
    AddonBlueprint.make({ name: 'language-subheader', params: subheaderAddon }),
    PluginWrapperBlueprint.make({
      name: 'translated-search',
      params: define =>
        define({ loader: async () => ({ component: TranslatedSearch }) }),
    }),
  ],
});

const card = EntityCardBlueprint.make({
  params: {
    filter: isTranslationsAvailable,
    loader: () =>
      import('../features/card/TranslationsCard').then(m => (
        <m.TranslationsCard />
      )),
  },
});

const searchFilter = SearchFilterBlueprint.make({
  params: { component: SearchLanguageFilter },
});

const directory = PageBlueprint.make({
  params: {
    path: '/translations',
    routeRef: directoryRouteRef,
    title: 'Translations',
    icon: <TranslateIcon fontSize="inherit" />,
    loader: () =>
      import('../features/directory/Directory').then(m => <m.Directory />),
  },
});

// It holds nothing. It stays because apps may name it in their configuration.
const shared = ApiBlueprint.make({
  params: define =>
    define({
      api: createApiRef<object>({ id: 'plugin.techdocs-translations.shared' }),
      deps: {},
      factory: () => ({}),
    }),
});

/**
 * The card, the directory and the search page's filter, for an app to change through `withOverrides`.
 *
 * @public
 */
export const techDocsTranslationsPlugin = createFrontendPlugin({
  pluginId: 'techdocs-translations',
  routes,
  externalRoutes,
  extensions: [shared, card, directory, searchFilter],
});

/**
 * The switcher, the card and the directory, for the new frontend system.
 *
 * @public
 */
export const techDocsTranslations: FrontendFeatureLoader =
  createFrontendFeatureLoader({
    loader: () => [techDocsTranslationsPlugin, techDocsTranslationsModule],
  });
