import {
  coreServices,
  createBackendModule,
} from '@backstage/backend-plugin-api';
import { techdocsBuildsExtensionPoint } from '@backstage/plugin-techdocs-node';
import { readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function hasChanged(folder: string, since: number): boolean {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return ['', ...names].some(name => changedAt(join(folder, name)) > since);
}

/**
 * TechDocs cannot tell whether a local folder has changed. It would rebuild a
 * site every minute, and each time ask the reader to refresh.
 */
export const rebuildOnChange = createBackendModule({
  pluginId: 'techdocs',
  moduleId: 'rebuild-on-change',
  register(env) {
    env.registerInit({
      deps: {
        builds: techdocsBuildsExtensionPoint,
        config: coreServices.rootConfig,
      },
      async init({ builds, config }) {
        if (config.getString('techdocs.builder') !== 'local') return;
        const sites = config.getString(
          'techdocs.publisher.local.publishDirectory',
        );
        builds.setBuildStrategy({
          async shouldBuild({ entity: { kind, metadata } }) {
            const { annotations = {}, namespace, name } = metadata;
            const file = /^file:(.*)/.exec(
              annotations['backstage.io/managed-by-location'],
            )?.[1];
            const folder = /^dir:(.*)/.exec(
              annotations['backstage.io/techdocs-ref'],
            )?.[1];
            const site = `${namespace}/${kind}/${name}`.toLowerCase();
            const builtAt = changedAt(
              join(sites, site, 'techdocs_metadata.json'),
            );
            if (!file || !folder || !builtAt) return true;
            return hasChanged(resolve(dirname(file), folder), builtAt);
          },
        });
      },
    });
  },
});
