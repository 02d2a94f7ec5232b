import { useRouteRef } from '@backstage/core-plugin-api';
import { useSearchParams } from 'react-router-dom';
import { directoryRouteRef } from './routes';

type Change<Name extends string> = (
  values: Partial<Record<Name, string>>,
  options?: { replace?: boolean },
) => void;

/** Values that live in the address's query. One that is absent is empty, and an empty one is left out. */
export function useAddressState<Name extends string>(): [
  read: (name: Name) => string,
  change: Change<Name>,
] {
  const [query, setQuery] = useSearchParams();
  const change: Change<Name> = (values, options) => {
    const entries = Object.entries({ ...Object.fromEntries(query), ...values });
    setQuery(
      entries.filter(([, value]) => value) as [string, string][],
      options,
    );
  };
  return [name => query.get(name) ?? '', change];
}

/** Undefined in an app that has left the page out. */
export function useDirectoryPath(): string | undefined {
  try {
    return useRouteRef(directoryRouteRef)();
  } catch {
    return undefined;
  }
}
