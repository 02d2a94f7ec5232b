import Typography from '@material-ui/core/Typography';
import { useClient } from '../api/ClientProvider';
import { useOverviewWords } from '../i18n/useOverviewWords';
import { ExternalLink } from '../ui/ExternalLink';

export function NoTranslations() {
  const { requestUrl } = useClient().settings;
  const { t } = useOverviewWords();
  return (
    <Typography variant="body2" color="textSecondary">
      {t('card.empty')}{' '}
      {requestUrl && (
        <ExternalLink href={requestUrl}>{t('card.request')}</ExternalLink>
      )}
    </Typography>
  );
}
