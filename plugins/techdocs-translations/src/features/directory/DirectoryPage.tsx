import { Header, Page } from '@backstage/core-components';
import { useOverviewWords } from '../../i18n/useOverviewWords';
import { Directory } from './Directory';

/** The directory with a header, which the legacy frontend system leaves to each page. */
export function DirectoryPage() {
  const { t } = useOverviewWords();
  return (
    <Page themeId="documentation">
      <Header title={t('directory.title')} />
      <Directory />
    </Page>
  );
}
