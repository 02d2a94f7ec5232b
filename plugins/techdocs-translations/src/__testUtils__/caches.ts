/** Gives the test a Cache Storage, which jsdom lacks. Returns its contents, by cache and address. */
export function fakeCacheStorage() {
  const stored = new Map<string, Map<string, Response>>();
  const caches = {
    keys: async () => [...stored.keys()],
    delete: async name => stored.delete(name),
    async open(name) {
      const copies = stored.get(name) ?? new Map();
      stored.set(name, copies);
      return {
        put: async (url, response) => copies.set(url, response),
        match: async url => copies.get(url)?.clone(),
        keys: async () => [...copies.keys()].map(url => ({ url })),
        delete: async url => copies.delete(url),
      };
    },
  };
  Object.assign(globalThis, { caches });
  return stored;
}
