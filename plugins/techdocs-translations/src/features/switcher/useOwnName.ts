import {
  browserLanguageName,
  FamilySite,
} from 'backstage-plugin-techdocs-translations-common';
import { useEffect, useState } from 'react';

/** A language's own name. The names that browsers lack are fetched only for a page that needs one. */
export function useOwnName(site: FamilySite | undefined): string {
  const language = site?.language ?? '';
  const atHand = site && (site.recorded?.name ?? browserLanguageName(language));
  const [fetched, setFetched] = useState<Record<string, string>>({});
  useEffect(() => {
    if (atHand || !language) return;
    import('../../ui/LanguageName').then(
      ({ nameOf }) =>
        setFetched(names => ({ ...names, [language]: nameOf({ language }) })),
      // The tag stays in its place.
      () => {},
    );
  }, [atHand, language]);
  return atHand ?? fetched[language] ?? language;
}
