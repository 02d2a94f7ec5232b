import type { IdentityApi } from '@backstage/core-plugin-api';

const PREFIX = 'techdocs-translations';

/** Opens the signed-in user's cache, and deletes any other user's. */
async function openOwnCache(identity: IdentityApi): Promise<Cache> {
  const { userEntityRef } = await identity.getBackstageIdentity();
  const own = `${PREFIX} ${userEntityRef}`;
  for (const name of await caches.keys())
    if (name.split(' ')[0] === PREFIX && name !== own)
      await caches.delete(name);
  return caches.open(own);
}

/**
 * The last good copies of fetched JSON. Cache Storage holds far more than
 * localStorage. Browsers withhold it on plain http and in some private modes,
 * and there is then simply no copy.
 */
export async function openKeptCopies(identity: IdentityApi) {
  const none = () => undefined;
  const cache = await openOwnCache(identity).catch(none);
  return {
    read: (url: string): Promise<unknown> | undefined =>
      cache
        ?.match(url)
        .then(copy => copy?.json())
        .catch(none),
    keep: (url: string, value: unknown) =>
      cache?.put(url, new Response(JSON.stringify(value))).catch(none),
    async drop(isMeant: (url: string) => boolean): Promise<void> {
      for (const { url } of (await cache?.keys().catch(none)) ?? [])
        if (isMeant(url)) await cache?.delete(url).catch(none);
    },
  };
}
