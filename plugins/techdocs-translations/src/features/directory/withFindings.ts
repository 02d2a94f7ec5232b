import {
  decodePath,
  Findings,
  measureCoverage,
} from 'backstage-plugin-techdocs-translations-common';
import type { Row } from '../../api/surveyGroup';

/** A row counted anew, where some of its pages have been compared. Any other stays the same object. */
export function withFindings(row: Row, findings: Findings): Row {
  const keys = [...findings.keys()];
  const isCompared = ({ alternate, coverage }: Row['cells'][number]) =>
    coverage &&
    keys.some(key => `${key}/`.startsWith(decodePath(alternate.site.root.url)));
  if (!row.family || !row.cells.some(isCompared)) return row;

  const { resolver } = row.family;
  const cells = row.cells.map(cell => {
    const { site } = cell.alternate;
    const [original] = resolver.familyOf(site);
    return isCompared(cell)
      ? {
          ...cell,
          coverage: measureCoverage(resolver, original, site, findings),
        }
      : cell;
  });
  return { ...row, cells };
}
