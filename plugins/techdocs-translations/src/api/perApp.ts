import { configApiRef, useApi } from '@backstage/core-plugin-api';

/**
 * A hook for something that outlives the views which use it. The first of them
 * in an app makes it. The app is known by its configuration: a legacy app has
 * none of our APIs where it uses the plugin only inside a component of its own.
 */
export function perApp<T, Arguments extends unknown[]>(
  create: (...args: Arguments) => T,
): (...args: Arguments) => T {
  const instances = new WeakMap<object, T>();
  return function useInstance(...args) {
    const app = useApi(configApiRef);
    if (!instances.has(app)) instances.set(app, create(...args));
    return instances.get(app)!;
  };
}
