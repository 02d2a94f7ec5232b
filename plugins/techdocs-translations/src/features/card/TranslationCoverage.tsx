import Typography from '@material-ui/core/Typography';
import {
  Family,
  FamilySite,
  hostOf,
  measureCoverage,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo, useState } from 'react';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { WorkList } from '../../parts/WorkList';
import { FailSafe } from '../../reader/FailSafe';
import { CoverageSummary } from '../../ui/CoverageBar';

/** How much of its original a site covers. It opens into the pages that need work. */
export function TranslationCoverage({
  family,
  site,
}: {
  family: Family;
  site: FamilySite;
}) {
  const { t } = useOverviewWords();
  const [isOpen, setOpen] = useState(false);
  const { resolver } = family;
  const [original] = resolver.familyOf(site);
  const isMeasurable = original !== site && !original.role;
  const coverage = useMemo(
    () => isMeasurable && measureCoverage(resolver, original, site),
    [isMeasurable, resolver, original, site],
  );
  if (!coverage)
    return isMeasurable && hostOf(site) ? (
      <Typography variant="caption" component="p" color="textSecondary">
        {t('coverage.unknown')}
      </Typography>
    ) : null;

  const count = coverage.outdated.length + coverage.missing.length;
  return (
    <>
      <CoverageSummary coverage={coverage} />
      {count > 0 && (
        <details onToggle={event => setOpen(event.currentTarget.open)}>
          <summary
            style={{ cursor: 'pointer', fontSize: '0.875rem', marginTop: 4 }}
          >
            {t('coverage.todo', { count })}
          </summary>
          <FailSafe>
            {isOpen && <WorkList {...{ family, site, coverage }} />}
          </FailSafe>
        </details>
      )}
    </>
  );
}
