import { createBackendModule } from '@backstage/backend-plugin-api';
import {
  catalogConditions,
  createCatalogConditionalDecision,
} from '@backstage/plugin-catalog-backend/alpha';
import {
  AuthorizeResult,
  isResourcePermission,
} from '@backstage/plugin-permission-common';
import { policyExtensionPoint } from '@backstage/plugin-permission-node/alpha';

/** With `permission.enabled`, no user sees an entity that has the label `confidential`. */
export const withholdConfidential = createBackendModule({
  pluginId: 'permission',
  moduleId: 'withhold-confidential',
  register(env) {
    env.registerInit({
      deps: { policies: policyExtensionPoint },
      async init({ policies }) {
        policies.setPolicy({
          async handle({ permission }) {
            if (!isResourcePermission(permission, 'catalog-entity'))
              return { result: AuthorizeResult.ALLOW };
            return createCatalogConditionalDecision(permission, {
              not: catalogConditions.hasLabel({ label: 'confidential' }),
            });
          },
        });
      },
    });
  },
});
