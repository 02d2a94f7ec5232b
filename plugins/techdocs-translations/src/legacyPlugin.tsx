import {
  createComponentExtension,
  createPlugin,
  createRoutableExtension,
} from '@backstage/core-plugin-api';
import { createTechDocsAddonExtension } from '@backstage/plugin-techdocs-react';
import { ComponentType } from 'react';
import { headerAddon, subheaderAddon } from './addons';
import { directoryRouteRef, externalRoutes, routes } from './routes';

const plugin = createPlugin({
  id: 'techdocs-translations',
  routes,
  externalRoutes,
});

const HeaderAddon = plugin.provide(createTechDocsAddonExtension(headerAddon));
const SubheaderAddon = plugin.provide(
  createTechDocsAddonExtension(subheaderAddon),
);

/**
 * The language switcher. Put it under `TechDocsAddons`, in the standalone
 * reader and in the entity's Docs tab.
 *
 * @public
 */
export const TechDocsLanguageSwitcher: ComponentType = Object.assign(
  () => null,
  {
    // An addon has one location, and ours needs two. TechDocs finds addons by
    // walking the children of elements that it never renders, so default
    // children let one element stand for both.
    defaultProps: {
      children: [
        <HeaderAddon key="header" />,
        <SubheaderAddon key="subheader" />,
      ],
    },
  },
);

/**
 * Lists the languages of the current entity's docs.
 *
 * @public
 */
export const EntityTranslationsCard: ComponentType = plugin.provide(
  createComponentExtension({
    name: 'EntityTranslationsCard',
    component: {
      lazy: () =>
        import('./card/TranslationsCard').then(m => m.TranslationsCard),
    },
  }),
);

/**
 * The directory of all known documents and their languages.
 *
 * @public
 */
export const TranslationsPage: ComponentType = plugin.provide(
  createRoutableExtension({
    name: 'TranslationsPage',
    mountPoint: directoryRouteRef,
    component: () =>
      import('./directory/DirectoryPage').then(m => m.DirectoryPage),
  }),
);
