import Box from '@material-ui/core/Box';
import Typography from '@material-ui/core/Typography';
import {
  Alternate,
  Family,
  formatVersion,
} from 'backstage-plugin-techdocs-translations-common';
import { OverviewWords, useOverviewWords } from '../../i18n/useOverviewWords';
import { NoTranslations } from '../../parts/NoTranslations';
import { DocsLink } from '../../reader/DocsLink';
import { ownerNote, pageNotes, secondName } from '../../ui/alternateNotes';
import { ExternalLink } from '../../ui/ExternalLink';
import { LanguageName } from '../../ui/LanguageName';
import { PlainList } from '../../ui/PlainList';
import { TranslationCoverage } from './TranslationCoverage';

function listFacts(
  alternate: Alternate,
  words: OverviewWords,
): (string | undefined)[] {
  const { t, reader } = words;
  const { root, build } = alternate.site;
  const version = formatVersion(alternate.version);
  const date =
    build?.builtAt &&
    new Date(build.builtAt).toLocaleDateString(reader.interfaceLanguage, {
      dateStyle: 'medium',
    });
  return [
    secondName(alternate, reader),
    alternate.isOriginal ? reader.t('choice.original') : t('card.translation'),
    alternate.versionDifference
      ? t(`card.${alternate.versionDifference}`, { version })
      : version,
    root.host || t('card.inPortal'),
    ownerNote(alternate, reader),
    date ? t('card.built', { date }) : undefined,
  ];
}

interface Props {
  family: Family;
  alternates: Alternate[];
  /** The alternates are for one page of the docs, not for the docs as a whole. */
  isPage?: boolean;
}

/** The languages of one family. */
export function LanguageList({ family, alternates, isPage }: Props) {
  const words = useOverviewWords();
  const isChecking = alternates.some(alternate => alternate.site.isChecking);
  return (
    <>
      <PlainList>
        {alternates.map(alternate => (
          <li key={alternate.id}>
            <Box
              display="flex"
              flexWrap="wrap"
              alignItems="baseline"
              gridColumnGap={12}
            >
              <Typography variant="subtitle2" component="span">
                <DocsLink url={alternate.url} site={alternate.site}>
                  <LanguageName site={alternate.site} />
                </DocsLink>
              </Typography>
              <Typography
                variant="body2"
                component="span"
                style={{ flexGrow: 1 }}
              >
                <bdi>{alternate.site.title}</bdi>
              </Typography>
              {alternate.contribute && (
                <Typography variant="body2" component="span">
                  <ExternalLink href={alternate.contribute}>
                    {words.reader.t('link.contribute')}
                  </ExternalLink>
                </Typography>
              )}
            </Box>
            <Typography variant="body2" color="textSecondary">
              {[
                ...listFacts(alternate, words),
                ...(isPage ? pageNotes(alternate, words.reader) : []),
              ]
                .filter(Boolean)
                .join(' · ')}
            </Typography>
            {!isPage && !isChecking && (
              <TranslationCoverage family={family} site={alternate.site} />
            )}
          </li>
        ))}
      </PlainList>
      {alternates.every(alternate => alternate.isOriginal) && !isChecking && (
        <NoTranslations />
      )}
    </>
  );
}
