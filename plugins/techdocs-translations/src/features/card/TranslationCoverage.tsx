import Typography from '@material-ui/core/Typography';
import ExpandLessIcon from '@material-ui/icons/ExpandLess';
import ExpandMoreIcon from '@material-ui/icons/ExpandMore';
import {
  Family,
  FamilySite,
  hostOf,
  measureCoverage,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo, useState } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { isComparable } from '../../parts/CompareControl';
import { WorkList } from '../../parts/WorkList';
import { FailSafe } from '../../reader/FailSafe';
import { CoverageSummary } from '../../ui/CoverageBar';
import { TextButton } from '../../ui/TextButton';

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
  const findings = useCell(useClient().findings);
  const { resolver } = family;
  const [original] = resolver.familyOf(site);
  const isMeasurable = original !== site && !original.role;
  const coverage = useMemo(
    () => isMeasurable && measureCoverage(resolver, original, site, findings),
    [isMeasurable, resolver, original, site, findings],
  );
  if (!coverage)
    return isMeasurable && hostOf(site) ? (
      <Typography variant="caption" component="p" color="textSecondary">
        {t('coverage.unknown')}
      </Typography>
    ) : null;

  const count = coverage.outdated.length + coverage.missing.length;
  const Chevron = isOpen ? ExpandLessIcon : ExpandMoreIcon;
  return (
    <>
      <CoverageSummary coverage={coverage} />
      {(count > 0 || isComparable(family, site)) && (
        <TextButton aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {count > 0 ? t('coverage.todo', { count }) : t('work.open')}
          <Chevron fontSize="small" />
        </TextButton>
      )}
      <FailSafe>
        {isOpen && <WorkList {...{ family, site, coverage }} />}
      </FailSafe>
    </>
  );
}
