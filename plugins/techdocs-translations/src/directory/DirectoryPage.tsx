import { Header, Page } from '@backstage/core-components';
import { useWords } from '../common/useWords';
import { Directory } from './Directory';

/** The directory with a header, which the legacy frontend system leaves to each page. */
export function DirectoryPage() {
  const { t } = useWords();
  return (
    <Page themeId="documentation">
      <Header title={t('directory.title')} />
      <Directory />
    </Page>
  );
}
