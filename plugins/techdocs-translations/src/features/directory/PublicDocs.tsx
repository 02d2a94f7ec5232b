import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import Typography from '@material-ui/core/Typography';
import {
  distinctLanguages,
  hostOf,
  languageKey,
  Resolver,
  Site,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useDirectoryState } from '../../api/directoryAddress';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { NoTranslations } from '../../parts/NoTranslations';
import { DocsLink } from '../../reader/DocsLink';
import { LanguageName } from '../../ui/LanguageName';
import { PlainList } from '../../ui/PlainList';
import { SearchField, usePaging } from './controls';
import { createMatcher } from './createMatcher';

function listPublicFamilies(resolver: Resolver) {
  const { compare } = new Intl.Collator();
  return resolver.sites
    .filter(site => !site.origin)
    .map(original => resolver.familyOf(original))
    .filter(sites => !sites.some(hostOf))
    .sort(([a], [b]) => compare(a.title, b.title) || compare(a.id, b.id))
    .map(sites => ({
      sites,
      texts: sites.flatMap(({ id, title }) => [id, title]),
    }));
}

/** The original, then one site for each other language. Further ones are other versions or mirrors. */
function oneForEachLanguage(sites: readonly Site[]): Site[] {
  const keys = distinctLanguages(sites.map(({ language }) => language)).keys();
  return [...new Set([languageKey(sites[0].language), ...keys])].map(key =>
    sites.find(({ language }) => languageKey(language) === key)!,
  );
}

function FamilyItem({ sites }: { sites: readonly Site[] }) {
  const [{ id, title }] = sites;
  const listed = oneForEachLanguage(sites);
  return (
    <li>
      <Typography variant="subtitle2" component="h2">
        <bdi>{title}</bdi>{' '}
        <Typography variant="caption" color="textSecondary">
          {id}
        </Typography>
      </Typography>
      <Box
        display="flex"
        flexWrap="wrap"
        alignItems="baseline"
        gridColumnGap={16}
        fontSize="0.875rem"
        lineHeight="26px"
      >
        {listed.map(site => (
          <DocsLink key={site.id} url={site.root.url} site={site}>
            <LanguageName site={site} />
          </DocsLink>
        ))}
        {listed.length === 1 && <NoTranslations />}
      </Box>
    </li>
  );
}

/** The families that sitefiles describe, and that lie wholly outside the portal. */
export function PublicDocs() {
  const { t, reader } = useOverviewWords();
  const { resolver, isLoading } = useCell(useClient().sitefiles.state);
  const [read] = useDirectoryState();
  const families = useMemo(() => listPublicFamilies(resolver), [resolver]);
  const matches = createMatcher(read('q'), reader.interfaceLanguage);
  const { shown, line } = usePaging(
    families.filter(({ texts, sites }) => matches(texts, sites)),
  );
  return (
    <>
      <SearchField />
      {line}
      {isLoading && (
        <LinearProgress aria-label={t('directory.sourceLoading')} />
      )}
      <PlainList>
        {shown.map(({ sites }) => (
          <FamilyItem key={sites[0].id} sites={sites} />
        ))}
      </PlainList>
    </>
  );
}
