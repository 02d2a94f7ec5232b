import Button from '@material-ui/core/Button';
import Typography from '@material-ui/core/Typography';
import { useState } from 'react';
import { Callout } from '../common/Callout';
import { PlainList } from '../common/PlainList';
import { useOverviewWords, OverviewWords } from '../common/useOverviewWords';
import { FetchedSource } from '../sources/FetchedSource';
import { ConfigProblem } from '../sources/Library';
import { useStore } from '../sources/useStore';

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
export function ConfigurationReport({
  likelyMistakes,
}: {
  likelyMistakes: ConfigProblem[];
}) {
  const words = useOverviewWords();
  const { t } = words;
  const { library } = useStore().store;
  const problems = [...library.problems, ...likelyMistakes];
  const [shown, setShown] = useState(PROBLEMS_AT_A_TIME);

  return (
    <>
      {problems.length === 0 && (
        <Typography variant="body2">{t('directory.noProblems')}</Typography>
      )}
      {problems.slice(0, shown).map(({ severity, text }, index) => (
        <Callout key={index}>
          <strong>{t(`directory.${severity}`)}</strong>{' '}
          <span lang="en">{text}</span>
        </Callout>
      ))}
      {problems.length > shown && (
        <Button
          size="small"
          onClick={() => setShown(shown + PROBLEMS_AT_A_TIME)}
        >
          {t('coverage.more')}
        </Button>
      )}
      <PlainList>
        {library.sources.map(source => (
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
