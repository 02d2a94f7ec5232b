import { useRouteRef } from '@backstage/core-plugin-api';
import { useSearchParams } from 'react-router-dom';
import { directoryRouteRef } from './routes';

/** `work` is the id of the site whose work list is open. */
type Name = 'tab' | 'q' | 'owner' | 'language' | 'sort' | 'page' | 'work';
type Change = (
  values: Partial<Record<Name, string>>,
  options?: { replace?: boolean },
) => void;

/** The directory's state, which is all in its address. A value that is absent is empty, and an empty one is left out. */
export function useDirectoryState(): [
  read: (name: Name) => string,
  change: Change,
] {
  const [query, setQuery] = useSearchParams();
  const change: Change = (values, options) => {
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
