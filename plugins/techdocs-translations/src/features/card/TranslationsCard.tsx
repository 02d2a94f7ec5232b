import type { Entity } from '@backstage/catalog-model';
import { Link } from '@backstage/core-components';
import { useEntity } from '@backstage/plugin-catalog-react';
import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import { useTheme } from '@material-ui/core/styles';
import Typography from '@material-ui/core/Typography';
import {
  mayHaveTranslations,
  refOf,
} from 'backstage-plugin-techdocs-translations-common';
import { ClientProvider, useClient } from '../../api/ClientProvider';
import { useDirectoryPath } from '../../api/directoryAddress';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { Callout } from '../../ui/Callout';
import { LookupFailure } from '../../ui/LookupFailure';
import { EntityCard } from './EntityCard';
import { ANNOTATION_KEYS } from './findMistakes';
import { LanguageList } from './LanguageList';
import { useEntityTranslations } from './useEntityTranslations';

function Translations({ entity }: { entity: Entity }) {
  const { t } = useOverviewWords();
  const { retry } = useClient();
  const { palette } = useTheme();
  const directory = useDirectoryPath();
  const {
    family,
    alternates,
    inFolders,
    linked,
    mistakes,
    isLoading,
    error,
    hasSomethingToSay,
  } = useEntityTranslations(entity);
  if (!hasSomethingToSay) return null;

  // "No translations yet" is not said before it is known.
  const showsOwnDocs =
    alternates.length > 1 || (alternates.length === 1 && !isLoading && !error);
  return (
    <EntityCard title={t('card.title')}>
      {isLoading && (
        <LinearProgress aria-label={t('directory.sourceLoading')} />
      )}
      {error && <LookupFailure error={error} onRetry={retry} />}
      {mistakes.map(({ annotation, kind, value }) => (
        <Callout key={annotation + kind + value}>
          <code>{annotation}</code>
          <div>
            {t(`mistake.${kind}`, {
              value,
              known: ANNOTATION_KEYS.join(', '),
            })}
          </div>
        </Callout>
      ))}
      {showsOwnDocs && <LanguageList family={family} alternates={alternates} />}
      {[...inFolders, ...linked].map((other, index) => (
        <Box key={index} mt={index > 0 || showsOwnDocs ? 2 : 0}>
          <Typography variant="subtitle1" component="h4">
            {other.title}
          </Typography>
          <LanguageList
            family={family}
            alternates={other.alternates}
            isPage={linked.includes(other)}
          />
        </Box>
      ))}
      {directory && (alternates.length > 1 || inFolders.length > 0) && (
        <Link
          to={`${directory}?q=${refOf(entity)}`}
          variant="body2"
          underline="always"
          style={{ color: palette.link }}
        >
          {t('overview.open')}
        </Link>
      )}
    </EntityCard>
  );
}

export function TranslationsCard() {
  const { entity } = useEntity();
  return mayHaveTranslations(entity) ? (
    <ClientProvider>
      <Translations entity={entity} />
    </ClientProvider>
  ) : null;
}
