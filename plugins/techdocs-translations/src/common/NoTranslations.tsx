import Typography from '@material-ui/core/Typography';
import { useStore } from '../sources/useStore';
import { DocsLink } from './DocsLink';
import { useOverviewWords } from './useOverviewWords';

export function NoTranslations() {
  const { t } = useOverviewWords();
  const { requestUrl } = useStore().store.settings;
  return (
    <Typography variant="body2" color="textSecondary">
      {t('card.empty')}{' '}
      {requestUrl && <DocsLink url={requestUrl}>{t('card.request')}</DocsLink>}
    </Typography>
  );
}
