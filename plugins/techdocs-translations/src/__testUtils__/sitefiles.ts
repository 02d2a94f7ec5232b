import { ConfigReader } from '@backstage/config';
import { createFetchApi, FetchMiddlewares } from '@backstage/core-app-api';
import { mockApis } from '@backstage/test-utils';
import { Sitefiles } from '../api/Sitefiles';
import { readSettings } from '../api/settings';

export const BACKEND = 'http://localhost:7007';

/** Sitefiles that are fetched as a real app does, signed in with the token "secret". */
export function createSitefiles(
  translations: object,
  userEntityRef = 'user:default/guest',
): Sitefiles {
  const config = new ConfigReader({
    backend: { baseUrl: BACKEND },
    techdocs: { translations },
  } as {});
  const identityApi = mockApis.identity({ token: 'secret', userEntityRef });
  const fetchApi = createFetchApi({
    baseImplementation: (...args) => fetch(...args),
    middleware: FetchMiddlewares.injectIdentityAuth({ identityApi, config }),
  });
  return new Sitefiles(readSettings(config), url => url, {
    config,
    fetchApi,
    identity: identityApi,
    discovery: { getBaseUrl: async id => `${BACKEND}/discovered/${id}` },
  });
}

/** An original at `https://<id>.example/`, and its Japanese translation at `https://ja.<id>.example/`. */
export function pair(id: string, translation: object = {}) {
  return [
    { id, url: `https://${id}.example/`, language: 'en' },
    {
      id: `${id}-ja`,
      url: `https://ja.${id}.example/`,
      language: 'ja',
      origin: id,
      rules: ['* > *'],
      ...translation,
    },
  ];
}
