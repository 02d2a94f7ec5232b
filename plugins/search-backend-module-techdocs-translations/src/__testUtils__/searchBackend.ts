import { createBackend } from '@backstage/backend-defaults';
import {
  coreServices,
  createBackendModule,
  createServiceFactory,
} from '@backstage/backend-plugin-api';
import { ConfigReader } from '@backstage/config';
import searchPlugin from '@backstage/plugin-search-backend';
import postgresEngine from '@backstage/plugin-search-backend-module-pg';
import techDocsCollator from '@backstage/plugin-search-backend-module-techdocs';
import { searchIndexRegistryExtensionPoint } from '@backstage/plugin-search-backend-node/alpha';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';

export interface Docs {
  annotations?: Record<string, string>;
  /** Absent where asking for it fails. */
  metadata?: object;
  docs: { location: string; title: string; text: string }[];
}

const toEntity = ([name, { annotations }]: [string, Docs]) => ({
  kind: 'Component',
  metadata: {
    name,
    namespace: 'default',
    annotations: { 'backstage.io/techdocs-ref': 'dir:.', ...annotations },
  },
});

/** Stands for the catalog and TechDocs. */
async function serve(sites: Record<string, Docs>, requests: string[]) {
  const entities = Object.entries(sites).map(toEntity);
  const server = createServer((request, response) => {
    requests.push(request.url);
    const site = sites[/component\/([^/]+)/.exec(request.url)?.[1]];
    const answers: [RegExp, unknown][] = [
      [/by-query/, { items: entities, pageInfo: {} }],
      [/entities.*techdocs-ref/, entities],
      [/entities/, []],
      [/metadata/, site?.metadata],
      [/search_index/, site && { docs: site.docs }],
    ];
    const [, answer] = answers.find(([pattern]) => pattern.test(request.url));
    response.writeHead(answer ? 200 : 500, {
      'content-type': 'application/json',
    });
    response.end(JSON.stringify(answer ?? {}));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

async function findFreePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address() as any;
  await once(probe.close(), 'close');
  return port;
}

/** Indexes one document that is not TechDocs'. */
const toolCollator = createBackendModule({
  pluginId: 'search',
  moduleId: 'tools',
  register: env =>
    env.registerInit({
      deps: { registry: searchIndexRegistryExtensionPoint },
      init: async ({ registry }) =>
        registry.addCollator({
          schedule: { run: async ({ fn, signal }) => void fn(signal) },
          factory: {
            type: 'tools',
            getCollator: async () =>
              Readable.from([
                {
                  title: 'Grafana',
                  text: 'A tool',
                  location: '/tools/grafana',
                },
              ]),
          },
        }),
    }),
});

/** Backstage's search backend with some features of ours, once it has indexed some sites. */
export async function startSearch(
  sites: Record<string, Docs>,
  config: { database: any; translations?: object },
  ...features: any[]
) {
  const requests: string[] = [];
  const warnings: string[] = [];
  const services = await serve(sites, requests);
  const port = await findFreePort();
  const baseUrl = `http://127.0.0.1:${port}`;
  const target = `http://127.0.0.1:${(services.address() as any).port}/{{pluginId}}`;
  const settings = new ConfigReader({
    backend: {
      baseUrl,
      listen: { host: '127.0.0.1', port },
      database: config.database,
      auth: { dangerouslyDisableDefaultAuthPolicy: true },
    },
    discovery: { endpoints: [{ target, plugins: ['catalog', 'techdocs'] }] },
    techdocs: { translations: config.translations ?? {} },
    search: {
      collators: {
        techdocs: {
          schedule: { frequency: { hours: 1 }, timeout: { minutes: 10 } },
        },
      },
    },
  } as any);

  const indexed = Promise.withResolvers<void>();
  let collators = 2;
  function note(message: string) {
    if (/^Collating .* failed/.test(message))
      indexed.reject(new Error(message));
    if (/^Collating .* succeeded/.test(message) && --collators === 0)
      indexed.resolve();
  }
  const logger = {
    info: note,
    error: note,
    warn: message => warnings.push(message),
    debug() {},
    child: () => logger,
  };
  const backend = createBackend();
  [
    createServiceFactory({
      service: coreServices.rootConfig,
      deps: {},
      factory: () => settings,
    }),
    createServiceFactory({
      service: coreServices.rootLogger,
      deps: {},
      factory: () => logger,
    }),
    ...[
      searchPlugin,
      postgresEngine,
      techDocsCollator,
      toolCollator,
      ...features,
    ],
  ].forEach(feature => backend.add(feature));
  await backend.start();
  await indexed.promise;

  return {
    requests,
    warnings,
    get: async (path: string) =>
      (await fetch(`${baseUrl}/api/search${path}`)).json(),
    async stop() {
      await backend.stop();
      services.closeAllConnections();
      services.close();
    },
  };
}
