import { Content } from '@backstage/core-components';
import Grid from '@material-ui/core/Grid';
import LinearProgress from '@material-ui/core/LinearProgress';
import { ClientProvider } from '../../api/ClientProvider';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { LookupFailure } from '../../ui/LookupFailure';
import { AddressTester } from './AddressTester';
import { ConfigurationReport } from './ConfigurationReport';
import { FamilyList } from './FamilyList';
import { TitledCard } from './TitledCard';
import { useFamilies } from './useFamilies';

function Cards() {
  const { t } = useOverviewWords();
  const { family, listed, absent, isLoading, error, retry } = useFamilies();

  return (
    <Content>
      <Grid container spacing={2} direction="row-reverse">
        <Grid
          item
          xs={12}
          md={5}
          style={{ display: 'grid', gap: 16, alignContent: 'start' }}
        >
          <TitledCard title={t('explain.title')}>
            <AddressTester family={family} />
          </TitledCard>
          <TitledCard title={t('directory.configuration')}>
            <ConfigurationReport absent={absent} />
          </TitledCard>
        </Grid>
        <Grid item xs={12} md={7}>
          <TitledCard title={t('directory.documents')}>
            {error && <LookupFailure error={error} onRetry={retry} />}
            <FamilyList listed={listed} />
            {isLoading && (
              <LinearProgress aria-label={t('directory.sourceLoading')} />
            )}
          </TitledCard>
        </Grid>
      </Grid>
    </Content>
  );
}

export function Directory() {
  return (
    <ClientProvider>
      <Cards />
    </ClientProvider>
  );
}
