import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import Typography from '@material-ui/core/Typography';
import {
  canonicalLanguage,
  languageKey,
} from 'backstage-plugin-techdocs-translations-common';
import { useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { useDirectoryState } from '../../api/directoryAddress';
import type { SurveyState } from '../../api/Survey';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { NoTranslations } from '../../parts/NoTranslations';
import { shortOwner } from '../../ui/alternateNotes';
import { CoverageBar, STATUSES } from '../../ui/CoverageBar';
import { nameOf } from '../../ui/LanguageName';
import { LookupFailure } from '../../ui/LookupFailure';
import { SaveCsv } from '../../ui/SaveCsv';
import { Choice, SearchField, usePaging } from './controls';
import { createMatcher } from './createMatcher';
import { OverviewTable } from './OverviewTable';
import { languagesOf, selectRows, toTable } from './selectRows';
import { SurveyView, useSurvey } from './useSurvey';
import { withFindings } from './withFindings';
import { WorkDialog } from './WorkDialog';

type Option = [value: string, label: string];

function Filters({ rows }: Pick<SurveyState, 'rows'>) {
  const { t, reader } = useOverviewWords();
  const all: Option = ['', t('overview.all')];
  const owners = [...new Set(rows.flatMap(row => row.owners))].sort();
  return (
    <Box display="flex" flexWrap="wrap" gridGap={12}>
      <SearchField />
      <Choice
        name="owner"
        label={t('overview.owner')}
        options={[
          all,
          ...owners.map((owner): Option => [owner, shortOwner(owner)]),
        ]}
      />
      <Choice
        name="language"
        label={reader.t('switcher.label')}
        options={[
          all,
          ...[...languagesOf(rows)].map(([key, language]): Option => [
            key,
            nameOf({ language }),
          ]),
        ]}
      />
      <Choice
        name="sort"
        label={t('overview.sort')}
        options={[
          ['', t('overview.byTitle')],
          ['work', t('overview.byWork')],
        ]}
      />
    </Box>
  );
}

function Legend() {
  const { t } = useOverviewWords();
  return (
    <Box
      display="flex"
      flexWrap="wrap"
      gridColumnGap={16}
      mt={1.5}
      fontSize="0.8125rem"
    >
      {STATUSES.map(status => (
        <Box
          key={status}
          display="grid"
          gridTemplateColumns="24px auto"
          alignItems="center"
          gridGap={6}
        >
          <CoverageBar tally={{ [status]: 1 }} />
          {t(status === 'unknown' ? 'overview.unknown' : `coverage.${status}`)}
        </Box>
      ))}
      <span>{t('overview.percent')}</span>
    </Box>
  );
}

/** How far the survey has got, and what it has left out of the table. */
function Progress({
  survey,
  progress,
}: Pick<SurveyView, 'survey' | 'progress'>) {
  const { t } = useOverviewWords();
  const { untranslated = 0, unbuilt = 0 } = survey ?? {};
  const facts = [
    progress &&
      t('overview.reading', {
        done: String(progress.done),
        total: String(progress.total),
      }),
    untranslated > 0 &&
      t('overview.untranslated', { number: String(untranslated) }),
    unbuilt > 0 && t('overview.unbuilt', { number: String(unbuilt) }),
  ];
  return (
    <Typography variant="body2" color="textSecondary">
      {facts.filter(Boolean).join(' · ')}
    </Typography>
  );
}

/** The portal's own docs, and how far each of their translations has come. */
export function Overview() {
  const { t, reader } = useOverviewWords();
  const { survey, progress, isReading, error, retry } = useSurvey();
  const findings = useCell(useClient().findings);
  const all = useMemo(
    () => survey?.rows.map(row => withFindings(row, findings)) ?? [],
    [survey, findings],
  );
  const [read, change] = useDirectoryState();
  const tag = canonicalLanguage(read('language'));
  const language = tag ? languageKey(tag) : read('language');
  const { rows, columns } = selectRows(all, {
    matches: createMatcher(read('q'), reader.interfaceLanguage),
    owner: read('owner'),
    language,
    byWork: read('sort') === 'work',
  });
  const { shown, line } = usePaging(
    rows,
    <>
      <Progress survey={survey} progress={progress} />
      <SaveCsv
        name="translations"
        disabled={isReading}
        listRows={() => toTable(rows, language)}
      />
    </>,
  );
  const failure =
    error ?? (isReading ? undefined : all.find(row => row.error)?.error);

  return (
    <>
      <Filters rows={all} />
      {line}
      <Box height={4}>
        {isReading && (
          <LinearProgress
            aria-label={t('directory.sourceLoading')}
            variant={progress ? 'determinate' : 'indeterminate'}
            value={progress && (100 * progress.done) / progress.total}
          />
        )}
      </Box>
      {rows.length > 0 && (
        <>
          <OverviewTable
            rows={shown}
            columns={columns}
            onOpen={work => change({ work })}
          />
          <Legend />
        </>
      )}
      {failure && <LookupFailure error={failure} onRetry={retry} />}
      {!isReading && !error && all.length === 0 && <NoTranslations />}
      <WorkDialog rows={all} />
    </>
  );
}
