import Box from '@material-ui/core/Box';
import LinearProgress from '@material-ui/core/LinearProgress';
import {
  Family,
  FamilySite,
  hostOf,
} from 'backstage-plugin-techdocs-translations-common';
import { useState } from 'react';
import { useClient } from '../api/ClientProvider';
import { useLoad } from '../api/useLoad';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { Callout } from '../ui/Callout';
import { TextButton } from '../ui/TextButton';
import { compareSite, Progress } from './compareSite';

/** Both a translation and what it translates are in the portal, and the reader may see them. */
export function isComparable({ resolver }: Family, site: FamilySite): boolean {
  const origin = resolver.site(site.origin ?? '');
  return Boolean(origin && !origin.role && hostOf(origin) && hostOf(site));
}

/** Compares a translation's pages on request, with its progress and a way to stop. */
export function CompareControl({
  family,
  site,
}: {
  family: Family;
  site: FamilySite;
}) {
  const client = useClient();
  const { t } = useOverviewWords();
  const [isRunning, setRunning] = useState(false);
  const [progress, onProgress] = useState<Progress>();
  const { error } = useLoad(
    signal =>
      isRunning
        ? compareSite(client, { family, site }, { signal, onProgress }).then(
            () => !signal.aborted && setRunning(false),
          )
        : undefined,
    [client, site.id, isRunning],
  );
  if (error) throw error;

  const { done = 0, total = 0, errors = [] } = progress ?? {};
  const said = t('work.compared', { done: String(done), total: String(total) });
  return (
    <>
      <Box display="flex" flexWrap="wrap" gridColumnGap={16}>
        <TextButton onClick={() => setRunning(!isRunning)}>
          {t(isRunning ? 'work.stop' : 'work.compare')}
        </TextButton>
        <span role={isRunning ? undefined : 'status'}>{progress && said}</span>
      </Box>
      {isRunning && (
        <LinearProgress
          aria-label={t('work.compare')}
          variant="determinate"
          value={(100 * (done + errors.length)) / (total || 1)}
        />
      )}
      {errors.length > 0 && (
        <Callout role="alert">
          {t('work.uncompared', { count: errors.length })} {errors[0].message}
        </Callout>
      )}
    </>
  );
}
