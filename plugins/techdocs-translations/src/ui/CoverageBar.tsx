import { makeStyles } from '@material-ui/core/styles';
import Typography from '@material-ui/core/Typography';
import {
  Coverage,
  Tally,
  tallyOf,
  translatedOf,
} from 'backstage-plugin-techdocs-translations-common';
import { OverviewWords, useOverviewWords } from '../i18n/useOverviewWords';

export const STATUSES = ['current', 'outdated', 'unknown', 'missing'] as const;

const useStyles = makeStyles(
  ({ palette }) => ({
    bar: { display: 'flex', height: 8, borderRadius: 4, overflow: 'hidden' },
    current: { background: palette.success.main },
    unknown: { background: palette.text.secondary },
    outdated: {
      background: `repeating-linear-gradient(135deg, ${palette.warning.main} 0 4px, ${palette.divider} 4px 6px)`,
    },
    missing: { background: palette.divider },
  }),
  { name: 'TechDocsTranslationsCoverage' },
);

export function CoverageBar({ tally }: { tally: Partial<Tally> }) {
  const classes = useStyles();
  return (
    <span className={classes.bar} aria-hidden>
      {STATUSES.map(
        status =>
          Boolean(tally[status]) && (
            <span
              key={status}
              className={classes[status]}
              style={{ flexGrow: tally[status], minWidth: 2 }}
            />
          ),
      )}
    </span>
  );
}

/** The bar in words. A zero is not claimed for what is unknown. */
export function describeTally(tally: Tally, { t }: OverviewWords): string {
  const { current, unknown, outdated, missing } = tally;
  const translated = translatedOf(tally);
  const isAllUnknown = unknown > 0 && unknown === translated;
  return t(isAllUnknown ? 'coverage.countsWithoutAge' : 'coverage.counts', {
    translated: String(translated),
    current: String(current),
    outdated: String(outdated),
    unknown: String(unknown),
    missing: String(missing),
  });
}

/** A translation's bar, its counts, and what they cannot tell. */
export function CoverageSummary({ coverage }: { coverage: Coverage }) {
  const words = useOverviewWords();
  const { translated, knowsCopies, ofUnknownAge } = coverage;
  const tally = tallyOf([coverage]);
  let caveat: string | undefined;
  if (!knowsCopies && translated > 0)
    caveat = words.t('coverage.copiesUnknown');
  else if (ofUnknownAge > 0)
    caveat = words.t('coverage.ageUnknown', { count: ofUnknownAge });

  return (
    <>
      <div style={{ margin: '8px 0 4px' }}>
        <CoverageBar tally={tally} />
      </div>
      <Typography variant="body2">{describeTally(tally, words)}</Typography>
      {caveat && (
        <Typography variant="caption" component="p" color="textSecondary">
          {caveat}
        </Typography>
      )}
    </>
  );
}
