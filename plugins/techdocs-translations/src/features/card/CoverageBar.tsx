import Button from '@material-ui/core/Button';
import { makeStyles } from '@material-ui/core/styles';
import Typography from '@material-ui/core/Typography';
import {
  Coverage,
  decodePath,
  FamilySite,
} from 'backstage-plugin-techdocs-translations-common';
import { useState } from 'react';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { DocsLink } from '../../reader/DocsLink';

const PAGES_AT_A_TIME = 50;

const useStyles = makeStyles(
  ({ palette, spacing }) => ({
    bar: {
      display: 'flex',
      height: 8,
      margin: spacing(1, 0, 0.5),
      borderRadius: 4,
      overflow: 'hidden',
      background: palette.divider,
    },
    translated: { background: palette.success.main },
    unknown: { background: palette.text.secondary },
    outdated: {
      background: `repeating-linear-gradient(135deg, ${palette.warning.main} 0 4px, transparent 4px 6px)`,
    },
    summary: {
      cursor: 'pointer',
      fontSize: '0.875rem',
      marginTop: spacing(0.5),
    },
    pages: {
      margin: spacing(0.5, 0),
      fontSize: '0.875rem',
      lineHeight: '24px',
    },
  }),
  { name: 'TechDocsTranslationsCoverage' },
);

interface Props {
  coverage: Coverage;
  original: FamilySite;
  translation: FamilySite;
}

function PagesToDo({ coverage, original, translation }: Props) {
  const classes = useStyles();
  const { t } = useOverviewWords();
  const [shown, setShown] = useState(PAGES_AT_A_TIME);
  const pages = [...coverage.outdated, ...coverage.missing];
  if (pages.length === 0) return null;

  return (
    <details>
      <summary className={classes.summary}>
        {t('coverage.todo', { count: pages.length })}
      </summary>
      <ul className={classes.pages}>
        {pages.slice(0, shown).map(({ path, originalUrl, translationUrl }) => (
          <li key={path}>
            <DocsLink
              url={translationUrl ?? originalUrl}
              site={translationUrl ? translation : original}
            >
              {decodePath(path) || t('coverage.home')}
            </DocsLink>
            {' · '}
            {t(translationUrl ? 'coverage.outdated' : 'coverage.missing')}
          </li>
        ))}
      </ul>
      {pages.length > shown && (
        <Button size="small" onClick={() => setShown(shown + PAGES_AT_A_TIME)}>
          {t('coverage.more')}
        </Button>
      )}
    </details>
  );
}

export function CoverageBar(props: Props) {
  const classes = useStyles();
  const { t } = useOverviewWords();
  const { translated, outdated, missing, knowsCopies, ofUnknownAge } =
    props.coverage;
  const share = (count: number) => ({
    width: `${(100 * count) / (translated + outdated.length + missing.length)}%`,
  });

  let caveat: string | undefined;
  if (!knowsCopies && translated > 0) caveat = t('coverage.copiesUnknown');
  else if (ofUnknownAge > 0)
    caveat = t('coverage.ageUnknown', { count: ofUnknownAge });

  return (
    <>
      <div className={classes.bar} aria-hidden>
        <div
          className={classes.translated}
          style={share(translated - ofUnknownAge)}
        />
        <div className={classes.unknown} style={share(ofUnknownAge)} />
        <div className={classes.outdated} style={share(outdated.length)} />
      </div>
      <Typography variant="body2">
        {t(
          ofUnknownAge > 0 && outdated.length === 0
            ? 'coverage.countsWithoutAge'
            : 'coverage.counts',
          {
            translated: String(translated),
            outdated: String(outdated.length),
            missing: String(missing.length),
          },
        )}
      </Typography>
      {caveat && (
        <Typography variant="caption" component="p" color="textSecondary">
          {caveat}
        </Typography>
      )}
      <PagesToDo {...props} />
    </>
  );
}
