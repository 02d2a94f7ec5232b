import type { Entity } from '@backstage/catalog-model';
import { useEntity } from '@backstage/plugin-catalog-react';
import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import Typography from '@material-ui/core/Typography';
import { Callout } from '../common/Callout';
import { LookupFailure } from '../common/LookupFailure';
import { Section } from '../common/Section';
import { useOverviewWords } from '../common/useOverviewWords';
import { isTranslationsAvailable } from '../isTranslationsAvailable';
import { ANNOTATION_KEYS } from './findMistakes';
import { LanguageList } from './LanguageList';
import { useEntityTranslations } from './useEntityTranslations';

function Translations({ entity }: { entity: Entity }) {
  const { t } = useOverviewWords();
  const {
    store,
    family,
    choices,
    sections,
    linked,
    mistakes,
    isLoading,
    error,
    hasSomethingToSay,
  } = useEntityTranslations(entity);
  if (!hasSomethingToSay) return null;

  // "No translations yet" is not said before it is known.
  const showsOwnDocs =
    choices.length > 1 || (choices.length === 1 && !isLoading && !error);
  return (
    <Section title={t('card.title')}>
      {isLoading && (
        <LinearProgress aria-label={t('directory.sourceLoading')} />
      )}
      {error && <LookupFailure error={error} onRetry={() => store.retry()} />}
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
      {showsOwnDocs && <LanguageList family={family} choices={choices} />}
      {[...sections, ...linked].map((document, index) => (
        <Box key={index} mt={index > 0 || showsOwnDocs ? 2 : 0}>
          <Typography variant="subtitle1" component="h3">
            {document.title}
          </Typography>
          <LanguageList
            family={family}
            choices={document.choices}
            isPage={linked.includes(document)}
          />
        </Box>
      ))}
    </Section>
  );
}

export function TranslationsCard() {
  const { entity } = useEntity();
  return isTranslationsAvailable(entity) ? (
    <Translations entity={entity} />
  ) : null;
}
