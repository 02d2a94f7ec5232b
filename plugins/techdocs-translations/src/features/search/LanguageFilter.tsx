import {
  discoveryApiRef,
  fetchApiRef,
  useApi,
} from '@backstage/core-plugin-api';
import { SearchFilter } from '@backstage/plugin-search-react';
import {
  ownLanguageName,
  SEARCH_LANGUAGE_FIELD,
  SEARCH_LANGUAGES_PATH,
  SearchLanguage,
} from 'backstage-plugin-techdocs-translations-common';
import { useLoad } from '../../api/useLoad';
import { useWords } from '../../i18n/useWords';
import { logOnce } from '../../ui/log';

/** A filter for the portal's search page. It is absent without the search backend's module, or with one language. */
export function LanguageFilter({ className }: { className?: string }) {
  const discovery = useApi(discoveryApiRef);
  const fetchApi = useApi(fetchApiRef);
  const { t } = useWords();
  const { value: values, error } = useLoad(
    async signal => {
      const url =
        (await discovery.getBaseUrl('search')) + SEARCH_LANGUAGES_PATH;
      const response = await fetchApi.fetch(url, { signal });
      if (response.status === 404) return [];
      if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
      const { languages }: { languages: SearchLanguage[] } =
        await response.json();
      return languages.map(({ language, value }) => ({
        value,
        label: ownLanguageName(language),
      }));
    },
    [discovery, fetchApi],
  );
  if (error) logOnce(`The search page has no language filter: ${error}`);
  if (!values || values.length < 2) return null;
  return (
    <SearchFilter.Select
      className={className}
      label={t('switcher.label')}
      name={SEARCH_LANGUAGE_FIELD}
      values={values}
    />
  );
}
