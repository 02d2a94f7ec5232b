import {
  ApiBlueprint,
  configApiRef,
  createFrontendModule,
  discoveryApiRef,
  fetchApiRef,
} from '@backstage/frontend-plugin-api';
import {
  TechDocsClient,
  TechDocsStorageClient,
} from '@backstage/plugin-techdocs';
import {
  TechDocsAddonLocations,
  techdocsApiRef,
  techdocsStorageApiRef,
} from '@backstage/plugin-techdocs-react';
import { AddonBlueprint } from '@backstage/plugin-techdocs-react/alpha';
import { RememberPlace } from './RememberPlace';
import { Build } from './site';

const deps = {
  configApi: configApiRef,
  discoveryApi: discoveryApiRef,
  fetchApi: fetchApiRef,
};

const place = AddonBlueprint.make({
  name: 'remember-place',
  params: {
    name: 'RememberPlace',
    location: TechDocsAddonLocations.Content,
    component: RememberPlace,
  },
});

/** TechDocs' own clients, less the requests that only its backend answers. */
export function createTechDocsModule({ metadata, entity }: Build) {
  const client = ApiBlueprint.make({
    params: define =>
      define({
        api: techdocsApiRef,
        deps,
        factory: apis =>
          Object.assign(new TechDocsClient(apis), {
            getTechDocsMetadata: async () => metadata,
            getEntityMetadata: async () => entity,
          }),
      }),
  });
  const storage = ApiBlueprint.make({
    name: 'storage',
    params: define =>
      define({
        api: techdocsStorageApiRef,
        deps,
        factory: apis =>
          Object.assign(new TechDocsStorageClient(apis), {
            syncEntityDocs: async () => 'cached' as const,
          }),
      }),
  });
  return createFrontendModule({
    pluginId: 'techdocs',
    extensions: [client, storage, place],
  });
}
