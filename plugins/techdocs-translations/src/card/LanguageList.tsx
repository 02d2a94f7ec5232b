import Box from '@material-ui/core/Box';
import Typography from '@material-ui/core/Typography';
import { measureCoverage } from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { ownerNote, pageNotes, secondName } from '../common/choiceNotes';
import { DocsLink } from '../common/DocsLink';
import { LanguageName } from '../common/LanguageName';
import { NoTranslations } from '../common/NoTranslations';
import { PlainList } from '../common/PlainList';
import { useOverviewWords, OverviewWords } from '../common/useOverviewWords';
import { Family } from '../sources/buildFamily';
import { Choice } from '../sources/choices';
import { hostOf } from '../sources/Library';
import { formatVersion } from 'backstage-plugin-techdocs-translations-common';
import { CoverageBar } from './CoverageBar';

function listFacts(
  choice: Choice,
  words: OverviewWords,
): (string | undefined)[] {
  const { t, reader } = words;
  const { site, build } = choice.edition;
  const version = formatVersion(choice.version);
  const date =
    build?.builtAt &&
    new Date(build.builtAt).toLocaleDateString(reader.interfaceLanguage, {
      dateStyle: 'medium',
    });
  return [
    secondName(choice, reader),
    choice.isOriginal ? reader.t('choice.original') : t('card.translation'),
    choice.versionDifference
      ? t(`card.${choice.versionDifference}`, { version })
      : version,
    site.root.host || t('card.inPortal'),
    ownerNote(choice, reader),
    date ? t('card.built', { date }) : undefined,
  ];
}

function TranslationCoverage({
  family,
  choice,
}: {
  family: Family;
  choice: Choice;
}) {
  const { t } = useOverviewWords();
  const { edition } = choice;
  const original = family.editions.get(
    family.resolver.familyOf(edition.site)[0].id,
  )!;
  const isMeasurable = original !== edition && !original.role;
  const coverage = useMemo(
    () =>
      isMeasurable &&
      measureCoverage(
        family.resolver,
        Object.assign(original.site, { recorded: original.recorded }),
        Object.assign(edition.site, { recorded: edition.recorded }),
      ),
    [isMeasurable, family, original, edition],
  );

  if (coverage)
    return (
      <CoverageBar
        coverage={coverage}
        original={original}
        translation={edition}
      />
    );
  if (!isMeasurable || !hostOf(edition.site)) return null;
  return (
    <Typography variant="caption" component="p" color="textSecondary">
      {t('coverage.unknown')}
    </Typography>
  );
}

interface Props {
  family: Family;
  choices: Choice[];
  /** The choices are for one page of the docs, not for the docs as a whole. */
  isPage?: boolean;
}

/** The languages of one document. */
export function LanguageList({ family, choices, isPage }: Props) {
  const words = useOverviewWords();
  const isChecking = choices.some(choice => choice.isChecking);
  return (
    <>
      <PlainList>
        {choices.map(choice => (
          <li key={choice.edition.site.id}>
            <Box
              display="flex"
              flexWrap="wrap"
              alignItems="baseline"
              gridColumnGap={12}
            >
              <Typography variant="subtitle2" component="span">
                <DocsLink url={choice.url} edition={choice.edition}>
                  <LanguageName {...choice} />
                </DocsLink>
              </Typography>
              <Typography
                variant="body2"
                component="span"
                style={{ flexGrow: 1 }}
              >
                <bdi>{choice.edition.site.title}</bdi>
              </Typography>
              {choice.contribute && (
                <Typography variant="body2" component="span">
                  <DocsLink url={choice.contribute}>
                    {words.reader.t('link.contribute')}
                  </DocsLink>
                </Typography>
              )}
            </Box>
            <Typography variant="body2" color="textSecondary">
              {[
                ...listFacts(choice, words),
                ...(isPage ? pageNotes(choice, words.reader) : []),
              ]
                .filter(Boolean)
                .join(' · ')}
            </Typography>
            {!isPage && !isChecking && (
              <TranslationCoverage family={family} choice={choice} />
            )}
          </li>
        ))}
      </PlainList>
      {choices.every(choice => choice.isOriginal) && !isChecking && (
        <NoTranslations />
      )}
    </>
  );
}
