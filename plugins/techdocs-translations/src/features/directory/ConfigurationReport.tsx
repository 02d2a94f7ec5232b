import Typography from '@material-ui/core/Typography';
import { useMemo } from 'react';
import { useCell } from '../../api/Cell';
import { useClient } from '../../api/ClientProvider';
import { FetchedSource } from '../../api/FetchedSource';
import { useProviders } from '../../api/machine/useProviders';
import { OverviewWords, useOverviewWords } from '../../i18n/useOverviewWords';
import { Callout } from '../../ui/Callout';
import { LookupFailure } from '../../ui/LookupFailure';
import { PlainList } from '../../ui/PlainList';
import { useShowMore } from '../../ui/useShowMore';
import { findProblems } from './findProblems';
import { useCatalog } from './useCatalog';

const PROBLEMS_AT_A_TIME = 20;

function describeState(
  { state, sitefiles }: FetchedSource,
  { t }: OverviewWords,
): string {
  if (state === 'loading') return t('directory.sourceLoading');
  if (state === 'ready')
    return t('directory.sourceReady', { count: sitefiles.length });
  return t(
    sitefiles.length > 0 ? 'directory.sourceKept' : 'directory.sourceFailed',
  );
}

/** The sitefiles' problems, and each source's state. */
export function ConfigurationReport() {
  const { absent, error, retry } = useCatalog();
  const words = useOverviewWords();
  const { t } = words;
  const machine = useProviders();
  const state = useCell(useClient().sitefiles.state);
  const problems = useMemo(
    () => [...machine.problems, ...findProblems(state, absent)],
    [machine, state, absent],
  );
  const { shown, button } = useShowMore(problems, PROBLEMS_AT_A_TIME);

  return (
    <>
      {error && <LookupFailure error={error} onRetry={retry} />}
      {problems.length === 0 && absent && (
        <Typography variant="body2">{t('directory.noProblems')}</Typography>
      )}
      {shown.map(({ severity, text }, index) => (
        <Callout key={index}>
          <strong>{t(`directory.${severity}`)}</strong>{' '}
          <span lang="en">{text}</span>
        </Callout>
      ))}
      {button}
      <PlainList>
        {state.sources.map(source => (
          <li key={source.url}>
            <code>{source.url}</code>
            <Typography variant="body2">
              {describeState(source, words)}
            </Typography>
            {[...source.errors].map(([url, message]) => (
              <Callout key={url} lang="en">
                {url === source.url ? message : `${url}: ${message}`}
              </Callout>
            ))}
          </li>
        ))}
      </PlainList>
    </>
  );
}
