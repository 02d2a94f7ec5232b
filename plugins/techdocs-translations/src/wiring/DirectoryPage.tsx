import { Header, Page } from '@backstage/core-components';
import { Directory } from '../features/directory/Directory';
import { useOverviewWords } from '../i18n/useOverviewWords';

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
