import { Content } from '@backstage/core-components';
import Grid from '@material-ui/core/Grid';
import LinearProgress from '@material-ui/core/LinearProgress';
import { LookupFailure } from '../common/LookupFailure';
import { Section } from '../common/Section';
import { useOverviewWords } from '../common/useOverviewWords';
import { AddressTester } from './AddressTester';
import { ConfigurationReport } from './ConfigurationReport';
import { DocumentList } from './DocumentList';
import { useDocuments } from './useDocuments';

export function Directory() {
  const { t } = useOverviewWords();
  const { family, documents, likelyMistakes, isLoading, error, retry } =
    useDocuments();

  return (
    <Content>
      <Grid container spacing={2} direction="row-reverse">
        <Grid
          item
          xs={12}
          md={5}
          style={{ display: 'grid', gap: 16, alignContent: 'start' }}
        >
          <Section title={t('explain.title')}>
            <AddressTester family={family} />
          </Section>
          <Section title={t('directory.configuration')}>
            <ConfigurationReport likelyMistakes={likelyMistakes} />
          </Section>
        </Grid>
        <Grid item xs={12} md={7}>
          <Section title={t('directory.documents')}>
            {error && <LookupFailure error={error} onRetry={retry} />}
            <DocumentList documents={documents} />
            {isLoading && (
              <LinearProgress aria-label={t('directory.sourceLoading')} />
            )}
          </Section>
        </Grid>
      </Grid>
    </Content>
  );
}
