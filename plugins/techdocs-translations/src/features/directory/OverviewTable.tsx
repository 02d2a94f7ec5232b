import { makeStyles } from '@material-ui/core/styles';
import Typography from '@material-ui/core/Typography';
import {
  percentOf,
  Tally,
  tallyOf,
} from 'backstage-plugin-techdocs-translations-common';
import { memo, MouseEvent } from 'react';
import type { Row } from '../../api/surveyGroup';
import { OverviewWords, useOverviewWords } from '../../i18n/useOverviewWords';
import { DocsLink } from '../../reader/DocsLink';
import { shortOwner } from '../../ui/alternateNotes';
import { CoverageBar, describeTally } from '../../ui/CoverageBar';
import { LanguageName, nameOf } from '../../ui/LanguageName';
import { cellsIn, Column } from './selectRows';

const TAGS_IN_A_ROW = 5;

const useStyles = makeStyles(
  ({ palette, typography }) => ({
    frame: { overflow: 'auto', maxHeight: 'max(420px, calc(100vh - 330px))' },
    table: {
      borderSpacing: 0,
      fontFamily: typography.fontFamily,
      fontSize: '0.875rem',
      '& th, & td': {
        padding: '6px 10px',
        borderBottom: `1px solid ${palette.divider}`,
        textAlign: 'start',
        background: palette.background.paper,
      },
      '& td, & thead th': { width: 150, minWidth: 84 },
      '& thead': { position: 'sticky', top: 0, zIndex: 2 },
      '& tr > :first-child': {
        position: 'sticky',
        left: 0,
        zIndex: 1,
        width: 300,
        minWidth: 'min(220px, 36vw)',
        borderRight: `1px solid ${palette.divider}`,
        overflowWrap: 'anywhere',
      },
      '& tbody th': { fontWeight: 400 },
    },
    cell: {
      display: 'block',
      width: '100%',
      padding: '4px 0',
      border: 0,
      background: 'none',
      color: palette.link,
      font: 'inherit',
      textAlign: 'start',
      textDecoration: 'underline',
      cursor: 'pointer',
    },
  }),
  { name: 'TechDocsTranslationsOverview' },
);

function percentText(tally: Tally, { reader }: OverviewWords): string {
  return (percentOf(tally) / 100).toLocaleString(reader.interfaceLanguage, {
    style: 'percent',
  });
}

function RowHead({ row: { title, cells, owners, error } }: { row: Row }) {
  const { t } = useOverviewWords();
  const first = cells[0]?.alternate;
  // A row's own columns may be far out of view.
  const tags = cells.map(({ alternate }) => alternate.language);
  const more = tags.length - TAGS_IN_A_ROW;
  const facts = [
    tags.slice(0, TAGS_IN_A_ROW).join(', ') + (more > 0 ? ` +${more}` : ''),
    ...owners.map(shortOwner),
  ];
  return (
    <th scope="row">
      {first ? (
        <DocsLink url={first.url} site={first.site}>
          <bdi>{title}</bdi>
        </DocsLink>
      ) : (
        <bdi>{title}</bdi>
      )}
      <Typography variant="caption" component="div" color="textSecondary">
        {facts.filter(Boolean).join(' · ')}
      </Typography>
      {error && (
        <Typography variant="caption" component="div">
          <strong>{t('overview.failed')}</strong> {error.message}
        </Typography>
      )}
    </th>
  );
}

function TableRow({ row, keys }: { row: Row; keys: string }) {
  const classes = useStyles();
  const words = useOverviewWords();

  function show({ alternate, coverage }: Row['cells'][number]) {
    const { id, url, site, isOriginal } = alternate;
    if (isOriginal)
      return (
        <Typography key={id} variant="caption" color="textSecondary">
          {words.reader.t('choice.original')}
        </Typography>
      );
    if (!coverage)
      return (
        <div key={id}>
          <DocsLink url={url} site={site}>
            {words.t('overview.notCounted')}
          </DocsLink>
        </div>
      );
    const tally = tallyOf([coverage]);
    const percent = percentText(tally, words);
    const counts = describeTally(tally, words);
    return (
      <button
        key={id}
        type="button"
        className={classes.cell}
        data-site={id}
        title={counts}
        aria-label={`${percent} · ${row.title} · ${nameOf(site)} · ${counts}`}
        aria-haspopup="dialog"
      >
        {percent}
        <CoverageBar tally={tally} />
      </button>
    );
  }

  return (
    <tr>
      <RowHead row={row} />
      {keys
        .split(' ')
        .map(key => key && <td key={key}>{cellsIn(row, key).map(show)}</td>)}
    </tr>
  );
}

// A survey reports several times a second, and most rows are then as they were.
const MemoizedRow = memo(TableRow);

/** A row for each family and a column for each language. */
export function OverviewTable({
  rows,
  columns,
  onOpen,
}: {
  rows: readonly Row[];
  columns: readonly Column[];
  onOpen(siteId: string): void;
}) {
  const classes = useStyles();
  const words = useOverviewWords();
  const keys = columns.map(({ key }) => key).join(' ');
  function open({ target }: MouseEvent): void {
    const id = (target as Element)
      .closest('[data-site]')
      ?.getAttribute('data-site');
    if (id) onOpen(id);
  }

  return (
    <div className={classes.frame} role="presentation" onClick={open}>
      <table className={classes.table} aria-label={words.t('overview.own')}>
        <thead>
          <tr>
            <th scope="col">{words.t('directory.documents')}</th>
            {columns.map(column => (
              <th key={column.key} scope="col">
                <LanguageName site={column} />
              </th>
            ))}
          </tr>
          <tr>
            <th scope="row">{words.t('overview.total')}</th>
            {columns.map(({ key, total }) => (
              <td key={key} title={total && describeTally(total, words)}>
                <strong>
                  {total
                    ? percentText(total, words)
                    : words.t('overview.notCounted')}
                </strong>
                {total && <CoverageBar tally={total} />}
              </td>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(row => (
            <MemoizedRow key={row.id} row={row} keys={keys} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
