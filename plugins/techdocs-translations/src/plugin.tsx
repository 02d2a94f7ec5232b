import {
  createFrontendFeatureLoader,
  createFrontendModule,
  createFrontendPlugin,
  FrontendFeatureLoader,
  PageBlueprint,
} from '@backstage/frontend-plugin-api';
import { EntityCardBlueprint } from '@backstage/plugin-catalog-react/alpha';
import { AddonBlueprint } from '@backstage/plugin-techdocs-react/alpha';
import TranslateIcon from '@material-ui/icons/Translate';
import { headerAddon, subheaderAddon } from './addons';
import { isTranslationsAvailable } from './isTranslationsAvailable';
import { directoryRouteRef, externalRoutes, routes } from './routes';

const addons = createFrontendModule({
  pluginId: 'techdocs',
  extensions: [
    AddonBlueprint.make({ name: 'language-switcher', params: headerAddon }),
    AddonBlueprint.make({ name: 'language-subheader', params: subheaderAddon }),
  ],
});

const card = EntityCardBlueprint.make({
  params: {
    filter: isTranslationsAvailable,
    loader: () =>
      import('./card/TranslationsCard').then(m => <m.TranslationsCard />),
  },
});

const directory = PageBlueprint.make({
  params: {
    path: '/translations',
    routeRef: directoryRouteRef,
    title: 'Translations',
    icon: <TranslateIcon fontSize="inherit" />,
    loader: () => import('./directory/Directory').then(m => <m.Directory />),
  },
});

const plugin = createFrontendPlugin({
  pluginId: 'techdocs-translations',
  routes,
  externalRoutes,
  extensions: [card, directory],
});

/**
 * The switcher, the card and the directory, for the new frontend system.
 *
 * @public
 */
export const techDocsTranslations: FrontendFeatureLoader =
  createFrontendFeatureLoader({
    loader: () => [plugin, addons],
  });
