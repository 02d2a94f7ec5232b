import Box from '@material-ui/core/Box';
import Button from '@material-ui/core/Button';
import TextField from '@material-ui/core/TextField';
import Typography from '@material-ui/core/Typography';
import { ownLanguageName } from 'backstage-plugin-techdocs-translations-common';
import { useMemo, useState } from 'react';
import { DocsLink } from '../common/DocsLink';
import { LanguageName } from '../common/LanguageName';
import { NoTranslations } from '../common/NoTranslations';
import { PlainList } from '../common/PlainList';
import { useOverviewWords } from '../common/useOverviewWords';
import { Document, searchDocuments } from './useDocuments';
import { useEntryLinks } from './useEntryLinks';

const PAGE_SIZE = 20;

function DocumentRow({ editions }: Document) {
  const [{ site, entity }] = editions;
  const links = useEntryLinks(editions);
  return (
    <li>
      <Typography variant="subtitle2" component="h3">
        <bdi>{site.title}</bdi>{' '}
        <Typography variant="caption" color="textSecondary">
          {entity?.ref ?? site.id}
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
        {links.map(({ edition, url }) => (
          <DocsLink key={edition.site.id} url={url} edition={edition}>
            <LanguageName
              language={edition.site.language}
              name={ownLanguageName(edition.site.language)}
            />
          </DocsLink>
        ))}
        {links.length === 1 && <NoTranslations />}
      </Box>
    </li>
  );
}

export function DocumentList({
  documents,
}: {
  documents: readonly Document[];
}) {
  const {
    t,
    reader: { interfaceLanguage },
  } = useOverviewWords();
  const [{ search, start }, setView] = useState({ search: '', start: 0 });
  const found = useMemo(
    () => searchDocuments(documents, search, interfaceLanguage),
    [documents, search, interfaceLanguage],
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
        {found.slice(start, end).map(document => (
          <DocumentRow key={document.editions[0].site.id} {...document} />
        ))}
      </PlainList>
    </>
  );
}
