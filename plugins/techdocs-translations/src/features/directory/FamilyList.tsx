import Box from '@material-ui/core/Box';
import Button from '@material-ui/core/Button';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import { useMemo, useState } from 'react';
import { useClient } from '../../api/ClientProvider';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { DocsLink } from '../../reader/DocsLink';
import { LanguageName } from '../../ui/LanguageName';
import { NoTranslations } from '../../ui/NoTranslations';
import { PlainList } from '../../ui/PlainList';
import { ListedFamily, searchFamilies } from './useFamilies';
import { useEntryLinks } from './useEntryLinks';

const PAGE_SIZE = 20;

function FamilyRow({ sites }: ListedFamily) {
  const [site] = sites;
  const { requestUrl } = useClient().settings;
  const links = useEntryLinks(sites);
  return (
    <li>
      <Typography variant="subtitle2" component="h3">
        <bdi>{site.title}</bdi>{' '}
        <Typography variant="caption" color="textSecondary">
          {site.entity?.ref ?? site.id}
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
        {links.map(link => (
          <DocsLink key={link.site.id} {...link}>
            <LanguageName site={link.site} />
          </DocsLink>
        ))}
        {links.length === 1 && <NoTranslations requestUrl={requestUrl} />}
      </Box>
    </li>
  );
}

export function FamilyList({ listed }: { listed: readonly ListedFamily[] }) {
  const {
    t,
    reader: { interfaceLanguage },
  } = useOverviewWords();
  const [{ search, start }, setView] = useState({ search: '', start: 0 });
  const found = useMemo(
    () => searchFamilies(listed, search, interfaceLanguage),
    [listed, search, interfaceLanguage],
  );
  const end = start + PAGE_SIZE;

  return (
    <>
      <TextField
        id="techdocs-translations-search"
        type="search"
        label={t('directory.search')}
        variant="outlined"
        size="small"
        fullWidth
        value={search}
        onChange={event => setView({ search: event.target.value, start: 0 })}
      />
      <Box display="flex" alignItems="center" minHeight={48}>
        <Typography
          role="status"
          variant="body2"
          color="textSecondary"
          style={{ flexGrow: 1 }}
        >
          {t('directory.count', { count: found.length })}
        </Typography>
        {found.length > PAGE_SIZE && (
          <>
            <Button
              size="small"
              disabled={start === 0}
              onClick={() => setView({ search, start: start - PAGE_SIZE })}
            >
              {t('directory.previous')}
            </Button>
            <Button
              size="small"
              disabled={end >= found.length}
              onClick={() => setView({ search, start: end })}
            >
              {t('directory.next')}
            </Button>
          </>
        )}
      </Box>
      <PlainList>
        {found.slice(start, end).map(family => (
          <FamilyRow key={family.sites[0].id} {...family} />
        ))}
      </PlainList>
    </>
  );
}
