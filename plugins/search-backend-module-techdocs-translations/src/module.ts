import {
  BackendFeature,
  coreServices,
  createBackendModule,
} from '@backstage/backend-plugin-api';
import { catalogServiceRef } from '@backstage/plugin-catalog-node';
import { searchIndexRegistryExtensionPoint } from '@backstage/plugin-search-backend-node/alpha';
import { SEARCH_LANGUAGES_PATH } from 'backstage-plugin-techdocs-translations-common';
import { AnyLanguageDecorator } from './AnyLanguageDecorator';
import { FilterValues } from './FilterValues';
import { PageLanguages } from './PageLanguages';
import { TechDocsDecorator } from './TechDocsDecorator';

/**
 * Gives TechDocs documents their language, leaves out known copies, and serves the search page's language filter.
 *
 * @public
 */
export const searchModuleTechDocsTranslations: BackendFeature =
  createBackendModule({
    pluginId: 'search',
    moduleId: 'techdocs-translations',
    register(env) {
      env.registerInit({
        deps: {
          auth: coreServices.auth,
          catalog: catalogServiceRef,
          config: coreServices.rootConfig,
          database: coreServices.database,
          discovery: coreServices.discovery,
          httpRouter: coreServices.httpRouter,
          logger: coreServices.logger,
          registry: searchIndexRegistryExtensionPoint,
        },
        async init({ database, httpRouter, registry, ...services }) {
          const client = await database.getClient();
          const values = await FilterValues.create(client);
          // Lunr finds nothing more by them, and Elasticsearch has analyzers of its own.
          const addsBeginnings =
            client.client.dialect === 'postgresql' &&
            !services.config.has('search.elasticsearch');

          registry.addDecorator({
            factory: {
              getDecorator: async () =>
                new AnyLanguageDecorator(await values.listAll()),
            },
          });
          registry.addDecorator({
            factory: {
              types: ['techdocs'],
              getDecorator: async () =>
                new TechDocsDecorator(
                  await PageLanguages.read(services),
                  values,
                  addsBeginnings,
                ),
            },
          });
          httpRouter.use((request, response, next) => {
            if (
              request.method !== 'GET' ||
              request.path !== SEARCH_LANGUAGES_PATH
            )
              next();
            else
              values
                .listIndexed()
                .then(languages => response.json({ languages }), next);
          });
        },
      });
    },
  });
